// A list of strings is not a thing that concatenates numbers.
// Stock: passes
// Modes: every
declare const names: string[];
// @ts-expect-error the result would hold strings
export const joiner: { concat(more: number[]): number[] } = names;
