/** The opt-in sets of fixes, as named in `strict-array-lib/extra/<name>/<es level>`. */
export const EXTRAS = ["no-any", "tuples", "non-empty", "invariant-collections", "fewer-casts"] as const;
export type Extra = (typeof EXTRAS)[number];

/** An extra to the commands. It refuses calls, which only a replacement can, so it is a part of the entries' names. */
export const PITFALLS = "pitfalls";

/** What `--extra` takes. */
export const ALL_EXTRAS = [...EXTRAS, PITFALLS] as const;
export type AnyExtra = (typeof ALL_EXTRAS)[number];
