// Nothing is known about what an unannotated empty Map will hold.
// Stock: fails
// Modes: default+no-any, default+extras, overlay+extras, strict+extras
const memo = new Map();
memo.set("answer", 42);
// @ts-expect-error
const answer: string = memo.get("answer");
export {};
