// After an in-place reverse the first slot no longer has its old type.
// Stock: fails
// Modes: strict
declare const entry: [Date, boolean];
// @ts-expect-error
entry.reverse(); entry[0].getTime();
export {};
