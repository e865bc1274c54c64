// A search method can be wrapped in place, its parameters typed by context.
// Stock: passes
// Known limit: default, overlay
const original = Array.prototype.indexOf;
Array.prototype.indexOf = function (needle, start) {
  return original.call(this, needle, start);
};
export {};
