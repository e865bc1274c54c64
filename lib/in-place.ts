// A method that works in place can leave a tuple with the wrong length, or its slots mixed up.
//
//   entry.sort()        on [string, number]    stock: compiles    strict: error
//   Array(3).fill(0)                           stock: any[]       strict: number[]

import type { Erasable, Gate, IfTuple } from "./shared/gates.js";
import type { HasPitfalls, IfUnshared } from "./shared/pitfalls.js";
import type { NarrowSlots, SameLength } from "./shared/tuples.js";

// These gates never compare `List` with an array type: that would compare the gates, without end.

type AnyTuple = [unknown, ...unknown[]] | [...unknown[], unknown];

export type CanGrow<List> = Gate<
  List extends { length: number } ? (number extends List["length"] ? string : "refused") : string,
  "a tuple of fixed length cannot grow"
>;

export type CanShrink<List> = Gate<List extends AnyTuple ? "refused" : string, "a tuple cannot lose a required slot">;

export type CanReorder<List> = Gate<
  List extends AnyTuple ? SlotsAlike<List> : Required<List> extends { 0: unknown } ? SlotsAlike<List> : string,
  "the slots of this tuple differ in type, so an element could land in the wrong one"
>;

type SlotsAlike<List> = List extends { readonly [index: number]: unknown }
  ? [NarrowSlots<List>] extends [never]
    ? string
    : "refused"
  : string;

/**
 * `Value`, for a list that is untyped, or blank if `TakesBlank`. Not an intersection, through which `0` would not
 * widen. On other lists no value fits, but a call inside the argument still has `T` for its context.
 */
type Filler<T, Value, TakesBlank> = 0 extends 1 & Value
  ? NoInfer<T>
  : unknown extends T
    ? Value
    : IsBlank<T> | TakesBlank extends true
      ? Value
      : T & { "a typed list": never };

/** Closed for an untyped value in a typed list, which keeps its type, and for what `pitfalls` refuses. */
type IfFills<T, Value> = unknown extends T
  ? HasPitfalls extends true
    ? IfUnshared<Value>
    : unknown
  : 0 extends 1 & Value
    ? never
    : HasPitfalls extends true
      ? IfUnshared<Value>
      : unknown;

/** Whether `T` is `undefined` alone, as from `Array.from({ length })`. */
type IsBlank<T> = T[] extends undefined[] ? (undefined extends T ? true : false) : false;

/** @into es5: Array */
export interface InPlace<T> {
  /** Not on a tuple of fixed length or of mixed slots. @only strict */
  push(this: CanGrow<this> & CanReorder<this>, ...items: T[]): number;
  /** Not on a tuple of fixed length or of mixed slots. @only strict */
  unshift(this: CanGrow<this> & CanReorder<this>, ...items: T[]): number;
  /** Not on a tuple with a required slot. @only strict */
  pop(this: CanShrink<this>): T | undefined;
  /** Nor where it would shift elements into slots of another type. @only strict */
  shift(this: CanShrink<this> & CanReorder<this>): T | undefined;

  /** Removal shrinks and shifts. @only strict @except pitfalls */
  splice(this: CanShrink<this> & CanReorder<this>, start: number, deleteCount?: number): T[];
  /** Insertion may grow as well. @only strict @except pitfalls */
  splice(
    this: CanGrow<this> & CanShrink<this> & CanReorder<this>,
    start: number,
    deleteCount: number,
    ...items: T[]
  ): T[];

  /** Not on a tuple of mixed slots. @only strict @except pitfalls */
  sort(this: CanReorder<this>, compareFn?: (a: T, b: T) => number): this;

  /** A tuple of like slots stays a tuple. It comes before the next, which would accept it. @only strict */
  reverse<Self>(this: Self & IfTuple<Self> & CanReorder<Self>): Erasable<Self, Self, unknown>;
  /** A list. Not `this`, so that a subclass may override it as on the stock lib. @only strict */
  reverse(this: CanReorder<this>): T[];
}

/** @into es2015.core: Array */
export interface Overwriting<T> {
  /** An untyped or blank list, filled throughout, takes the type of the value. @only strict */
  fill<Value, Self, Use extends "call" = "call">(
    this: Self & CanReorder<Self> & Erasable<Use, IfFills<T, Value>, unknown>,
    value: Filler<T, Value, true>,
  ): Erasable<Use, SameLength<Self, Value>, unknown>;
  /** The same without blank lists, which only strict's `Array.from` makes. @only no-any */
  fill<Value, Self, Use extends "call" = "call">(
    this: Self & CanReorder<Self> & Erasable<Use, IfFills<T, Value>, unknown>,
    value: Filler<T, Value, false>,
  ): Erasable<Use, SameLength<Self, Value>, unknown>;
  /** Any other fill, but not on a tuple of mixed slots. @only strict @except pitfalls */
  fill(this: CanReorder<this>, value: T, start?: number, end?: number): this;

  /** Not on a tuple of mixed slots. @only strict */
  copyWithin(this: CanReorder<this>, target: number, start: number, end?: number): this;
}
