// A literal index into a tuple gives that slot's type.
// Stock: fails
// Modes: every
declare const entry: [Date, boolean];
const when = entry.at(0);
holds<Same<typeof when, Date>>();
export {};
