// Reduce can be called on a value that is a plain or a typed array of numbers.
// Stock: fails
// Known limit: strict
declare const samples: number[] | Float32Array;
const total: number = samples.reduce((sum, sample) => sum + sample, 0);
export {};
