import type { IfTuple } from "./shared/gates.js";
import type { ElementAt } from "./shared/tuples.js";

type IfLiteral<Index> = number extends Index ? never : unknown;

/** @into es2022.array: Array ReadonlyArray */
export interface At<T> {
  /** A literal index into a tuple, from either end. Above the next, which would accept it. */
  at<const Self, Index extends number>(
    this: Self & IfTuple<Self> & IfLiteral<Index>,
    index: Index,
  ): ElementAt<Self, Index>;
  /** Any other index may miss. */
  at(index: number): T | undefined;
}
