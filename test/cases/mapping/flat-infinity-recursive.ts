// Fully flattening a recursive list type compiles.
// Stock: fails
// Modes: strict
type Outline = (string | Outline)[];
declare const outline: Outline;
const lines: readonly unknown[] = outline.flat(Infinity);
export {};
