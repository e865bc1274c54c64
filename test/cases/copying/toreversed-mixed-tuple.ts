// A reversed copy of a tuple has its positions swapped.
// Stock: fails
// Modes: strict, default+tuples
declare const entry: readonly [Date, boolean, string];
const flipped: readonly [string, boolean, Date] = entry.toReversed();
export {};
