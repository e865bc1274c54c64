// A possibly missing value can be looked up in a list that never holds missing values.
// Stock: fails
// Modes: every
declare const openIds: number[];
declare const picked: number | undefined;
const isOpen: boolean = openIds.includes(picked);
export {};
