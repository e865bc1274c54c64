// Filling with no value writes undefined, which suits a fresh list but not a list of numbers.
// Stock: fails
// Modes: default+fewer-casts, default+extras, overlay+extras, strict+extras
const rows = Array(4).fill().map((_, row) => row * 2);
holds<Same<typeof rows, number[]>>();
declare const totals: number[];
// @ts-expect-error
totals.fill();
export {};
