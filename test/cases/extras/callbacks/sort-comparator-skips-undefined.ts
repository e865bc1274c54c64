// JavaScript never passes `undefined` to a comparator.
// Stock: fails
// Modes: default+fewer-casts, default+extras, overlay+extras, strict+extras
declare const scores: (number | undefined)[];
scores.sort((a, b) => a - b);
export const ranked = scores.toSorted((a, b) => a - b);
holds<Same<typeof ranked, (number | undefined)[]>>();
declare const nullable: (number | null)[];
// @ts-expect-error `null` is passed
nullable.sort((a, b) => a - b);
