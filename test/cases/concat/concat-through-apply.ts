// apply, call and ReturnType see the same signature as on the stock lib.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const sizes: number[];
const applied = sizes.concat.apply([], [[1], [2]]);
const called: number[] = sizes.concat.call(sizes, 1, [2]);
holds<Same<typeof applied, number[]>>();
holds<Same<ReturnType<number[]["concat"]>, number[]>>();
export {};
