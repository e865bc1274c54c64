// Replacing one slot of a triple gives a triple.
// Stock: fails
// Modes: strict, default+tuples
declare const rgb: readonly [number, number, number];
const noGreen: readonly [number, number, number] = rgb.with(1, 0);
export {};
