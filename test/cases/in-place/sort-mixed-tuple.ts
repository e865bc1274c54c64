// Sorting a mixed tuple does not promise the old order.
// Stock: fails
// Modes: strict
declare const entry: [string, boolean];
// @ts-expect-error
const sorted: [string, boolean] = entry.sort();
export {};
