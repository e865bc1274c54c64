// The value of `fill` takes its type from where the list goes.
// Stock: passes
// Modes: strict, default+no-any
type Cell = "empty" | "wall";
export const row: Cell[] = Array(8).fill("empty");
export const bits: (0 | 1)[][] = Array.from({ length: 8 }, () => new Array(8).fill(0));
export const origins: (readonly [number, number])[] = Array(4).fill([0, 0]);
export const tiles: { kind: Cell }[] = Array(4).fill({ kind: "wall" });
