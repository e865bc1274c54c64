// A stand-in or a polyfill takes its parameter types from the method.
// Stock: passes
// Modes: default+fewer-casts
declare const ids: number[];
export const view: Pick<number[], "forEach"> = { forEach: (visit) => ids.forEach(visit) };
Array.prototype.toSorted ??= function (this: any[], compare) {
  return [...this].sort(compare);
};
