// A fresh array filled only in part still has empty slots.
// Stock: fails
// Modes: strict, default+no-any
const cells = new Array(9).fill("x", 4);
// @ts-expect-error
const dense: string[] = cells;
export {};
