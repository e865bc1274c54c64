// A variable holding a mapped tuple can later hold a list of another length.
// Stock: passes
// Modes: default, overlay, default+fewer-casts
// Known limit: strict
let labels = (["a", "b"] as const).map((key) => key.toUpperCase());
labels = labels.filter((label) => label !== "A");
labels.push("C");
export {};
