/** The opt-in sets of fixes, as named in `strict-array-lib/extra/<name>/<es level>`. */
export const EXTRAS = ["no-any", "tuples", "non-empty", "invariant-collections", "fewer-casts"] as const;
export type Extra = (typeof EXTRAS)[number];
