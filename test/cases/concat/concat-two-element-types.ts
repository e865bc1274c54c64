// Joining lists of different element types gives a list of their union.
// Stock: fails
// Modes: every
declare const dates: Date[];
declare const flags: boolean[];
const joined = dates.concat(flags);
holds<Same<typeof joined, (Date | boolean)[]>>();
export {};
