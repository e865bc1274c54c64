// A polyfill of at takes its parameter type from the context.
// Stock: passes
// Modes: default
// Known limit: overlay
Array.prototype.at ??= function (this: unknown[], index) {
  return this[index < 0 ? this.length + index : index];
};
export {};
