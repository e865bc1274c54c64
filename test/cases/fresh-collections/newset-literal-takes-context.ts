// A fresh Set or Map fits the wider type that its context asks for.
// Stock: passes
// Modes: default, overlay, strict, default+invariant-collections
type Right = "read" | "write";
const granted: Set<Right> = new Set(["read"]);
const mixed: Set<string | number> = new Set([1, 2]);
const limits: Map<string, number | null> = new Map([["daily", 5]]);
export {};
