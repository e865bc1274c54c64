// Calling concat on the prototype does not produce a list that fits every type.
// Stock: fails
// Modes: strict
declare const sizes: number[];
// @ts-expect-error
const words: string[] = Array.prototype.concat(sizes, sizes);
export {};
