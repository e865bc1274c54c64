// The result of `split` may stand beside an empty list, and may be replaced by a part of itself.
// Stock: passes
// Modes: default, overlay, default+no-any+pitfalls, overlay+no-any
// Known limit: default+non-empty
declare const query: string | undefined;
const ids = query ? query.split(",") : [];
ids.includes("a");
(query?.split(",") ?? []).push("b");
let parts = "a/b".split("/");
parts = parts.filter(Boolean);
export {};
