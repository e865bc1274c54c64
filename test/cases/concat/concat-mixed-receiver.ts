// A list argument is spread even when only some of the elements are lists.
// Stock: fails
// Modes: every
declare const cells: (number | string[])[];
const joined = cells.concat(["a"]);
holds<Same<typeof joined, (number | string | string[])[]>>();
export {};
