// A literal index into a tuple names one slot.
//
//   entry.at(-1)   on [Date, string]    stock: Date | string | undefined    ours: string

import type { IsTuple, OnlyTuple, ReceiverOf, Settled } from "./shared/gates.js";
import type { ElementAt } from "./shared/tuples.js";

/**
 * The slot in a box, if the index names one. The box keeps ElementAt out of the result type, where
 * the checker would walk it whenever it compares two lists. The first test lets a plain list out cheaply.
 */
type SlotOrNot<List, Index extends number, T, InCall> = Settled<
  T[] extends List
    ? unknown
    : number extends Index
      ? unknown
      : false extends IsTuple<List>
        ? unknown
        : { slot: ElementAt<List, Index> },
  InCall
>;

/** The second member is a lookup, since an override that returns `T | undefined` is assignable to one, and not to a conditional. */
type AtResult<T, Found> =
  | (Found extends { slot: unknown } ? Found["slot"] : never)
  | { slot: never; [anywhere: string]: T | undefined }[Found extends { slot: unknown } ? "slot" : string];

/** @into es2022.array: Array ReadonlyArray */
export interface At<T> {
  /**
   * One signature, so that a polyfill takes its parameter type from it.
   * @only replacement
   */
  at<const Self, Index extends number, InCall extends number = 0, Found extends {} = SlotOrNot<Self, Index, T, InCall>>(
    this: ReceiverOf<Self, InCall>,
    index: Index,
  ): AtResult<T, Found>;
  /**
   * A literal index into a tuple. Beside the stock signature, which an overlay cannot remove, only
   * an overload that names no `T` can be called on a union of tuples.
   * @only overlay
   */
  at<const Self, Index extends number>(
    this: number extends Index ? never : OnlyTuple<Self>,
    index: Index,
  ): ElementAt<Self, Index>;
  /** Any other index may miss. @only overlay */
  at(index: number): T | undefined;
}
