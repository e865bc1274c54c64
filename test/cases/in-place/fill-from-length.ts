// A list made from a length can be filled.
// Stock: passes
// Modes: default, overlay, strict
export const zeros = Array.from({ length: 3 }).fill(0);
