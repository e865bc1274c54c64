// A callback may write elements of the right type back into a mutable list.
// Stock: passes
// Modes: default, overlay, default+fewer-casts
// Known limit: strict
declare const prices: number[];
prices.forEach((price, at, all) => { all[at] = price * 2; });
export {};
