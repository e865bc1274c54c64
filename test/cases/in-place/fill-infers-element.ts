// A fresh array filled throughout has the filler's type.
// Stock: fails
// Modes: strict, default+no-any
declare const blank: string;
const cells = new Array(9).fill(blank);
holds<Same<typeof cells, string[]>>();
export {};
