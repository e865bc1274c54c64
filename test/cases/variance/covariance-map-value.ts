// A mutable map cannot be aliased with a wider value type.
// Stock: fails
// Modes: strict, default+invariant-collections
declare const stock: Map<string, number>;
// @ts-expect-error
const loose: Map<string, number | null> = stock;
export {};
