// Appending a single value of another type widens the result.
// Stock: fails
// Modes: every
declare const names: string[];
declare const age: number;
const joined = names.concat(age);
holds<Same<typeof joined, (string | number)[]>>();
export {};
