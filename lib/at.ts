// A literal index into a tuple names one slot.
//
//   entry.at(-1)   on [Date, string]    stock: Date | string | undefined    ours: string

import type { Erasable, IsTuple, OnlyTuple, ReceiverOf } from "./shared/gates.js";
import type { ElementAt } from "./shared/tuples.js";

/**
 * The slot, if the index names one. As a default it stays out of the result type, where the checker
 * would walk it whenever it compares two lists. `unknown`, like a verdict that generic code leaves open, misses the
 * constraint of `Found`, which then stands in for it. `InCall` is 0 in a call, and `number` in a polyfill.
 */
type SlotOrNot<in out List, in out Index extends number> = {
  0: number extends Index ? unknown : false extends IsTuple<List> ? unknown : { slot: ElementAt<List, Index> };
  [declared: number]: any;
};

type SlotIn<Found> = Found extends { slot: infer Slot } ? Slot : never;

type SlotKey<Found> = Found extends { slot: unknown } ? "slot" : string;

/** Read by a lookup, since an override that returns `T | undefined` is assignable to one, and not to a conditional. */
type OffSlot<in out T> = { slot: never; [anywhere: string]: T | undefined };

type IfIndexesTuple<List, Index> = number extends Index ? never : OnlyTuple<List>;

/** @into es2022.array: Array ReadonlyArray */
export interface At<T> {
  /**
   * One signature, so that a polyfill takes its parameter type from it. `| number` is the context of a generic call.
   * @only replacement
   */
  at<
    const Self,
    Index extends number,
    InCall extends number = 0,
    Found extends object | string = T[] extends Self ? "anywhere" : SlotOrNot<Self, Index>[InCall],
  >(
    this: ReceiverOf<Self, InCall>,
    index: Index | number,
  ): SlotIn<Found> | OffSlot<T>[SlotKey<Found>];
  /**
   * A literal index into a tuple. Beside the stock signature, which an overlay cannot remove, only
   * an overload that names no `T` can be called on a union of tuples.
   * @only overlay
   */
  at<const Self, Index extends number, Use extends "call" = "call">(
    this: IfIndexesTuple<Self, Index>,
    index: Index | number,
  ): Erasable<Use, ElementAt<Self, Index>, unknown>;
  /** Any other index may miss. @only overlay */
  at(index: number): T | undefined;
}
