import type { AnyExtra } from "../../extras.js";

export const RECOMMENDED: AnyExtra[] = ["no-any", "pitfalls"];

/** The one among them that is added only where it adds no error. */
export const ON_TRIAL = "no-any";

/** How many it would add. "unknown" if the project cannot be type-checked. */
export type TrialErrors = number | "unknown";

/** docs/internals/performance.md has the figures. */
export const WHY_LEFT_OUT: Partial<Record<AnyExtra, string>> = {
  "non-empty": 'its lists do not mix with an empty one, as in `query ? query.split(",") : []`',
  tuples: "it adds about 2% to a compile",
  "fewer-casts": "it adds about 3% to a compile",
  "invariant-collections": "it refuses a good deal of code that works",
};
