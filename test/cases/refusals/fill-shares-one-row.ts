// `fill` puts the same list in every slot.
// Stock: fails
// Modes: default+pitfalls, strict+pitfalls
// @ts-expect-error a write to one row shows in all
export const board: number[][] = Array(3).fill([]);
export const separate: number[][] = Array.from({ length: 3 }, () => []);
export const zeros: number[] = Array(3).fill(0);
