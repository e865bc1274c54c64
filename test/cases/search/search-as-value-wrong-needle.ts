// A search method passed as a value still refuses a needle that can never match.
// Stock: passes
// Known limit: every
declare const ids: number[], names: Set<string>;
// @ts-expect-error a number is never among strings
export const known = ids.filter(names.has, names);
