// A reducer may declare its `this`.
// Stock: passes
// Modes: every
declare const labels: (string | undefined)[];
export const label = labels.reduce(function (this: void, found, next) { return found || next; }, "");
