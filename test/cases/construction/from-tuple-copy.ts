// Copying a tuple keeps its positions.
// Stock: fails
// Modes: strict, default+tuples
declare const entry: [Date, string];
const copy: [Date, string] = Array.from(entry);
export {};
