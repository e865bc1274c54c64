// Folding untyped elements from a number seed gives a number.
// Stock: fails
// Modes: strict
declare const legacy: any[];
const count = legacy.reduce((seen) => seen + 1, 0);
holds<Same<typeof count, number>>();
export {};
