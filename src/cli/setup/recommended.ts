import type { AnyExtra } from "../../extras.js";

export const RECOMMENDED: AnyExtra[] = ["no-any", "non-empty", "pitfalls"];

/** docs/internals/performance.md has the figures. */
export const WHY_LEFT_OUT: Partial<Record<AnyExtra, string>> = {
  tuples: "it adds about 2% to a compile",
  "fewer-casts": "it adds about 3% to a compile",
  "invariant-collections": "it refuses a good deal of code that works",
};
