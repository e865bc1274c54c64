// An iterable-or-array-like source and a length with a mapper both infer their element.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const source: Iterable<Date> | ArrayLike<Date>;
const days = Array.from(source);
const squares = Array.from({ length: 4 }, (_, at) => at * at);
holds<Same<typeof days, Date[]>>();
holds<Same<typeof squares, number[]>>();
export {};
