// A list of strings is not a thing whose `at` gives numbers.
// Stock: passes
// Modes: every
declare const names: string[];
// @ts-expect-error `at` gives strings
export const reader: { at(index: number): number | undefined } = names;
