// An instantiation expression of `filter` can be taken.
// Stock: passes
// Modes: every
declare const cells: (string | number)[];
export const texts = cells.filter<string>;
export type Texts = ReturnType<typeof cells.filter<string>>;
