// A literal appended to a list of literals does not widen the list.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const axes: ("x" | "y")[];
const more = axes.concat("x");
holds<Same<typeof more, ("x" | "y")[]>>();
export {};
