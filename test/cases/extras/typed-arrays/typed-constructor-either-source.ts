// A typed array takes a length or a list, and so a value that may be either.
// Stock: fails
// Modes: default+fewer-casts, default+extras, overlay+extras, strict+extras
declare const sizeOrSamples: number | number[];
const samples = new Float64Array(sizeOrSamples);
holds<Same<typeof samples, Float64Array<ArrayBuffer>>>();
export {};
