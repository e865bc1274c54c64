// A mutable set cannot be aliased with a wider element type.
// Stock: fails
// Modes: strict, default+invariant-collections
declare const sides: Set<"left" | "right">;
// @ts-expect-error
const words: Set<string> = sides;
export {};
