// A seed that happens to fit the element type keeps its own type.
// Stock: fails
// Modes: every
declare const records: readonly object[];
const keys = records.reduce((seen, record) => seen.add(Object.keys(record).join()), new Set<string>());
holds<Same<typeof keys, Set<string>>>();
export {};
