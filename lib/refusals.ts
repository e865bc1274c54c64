// The extra `pitfalls`: calls that compile on stock and are nearly always bugs. A closed gate is the advice itself,
// which the compiler then prints. These overloads come after those of the other files, in the order of their names.
//
//   ports.sort()          stock: compiles, and puts 10 before 9    ours: error

import type { CanGrow, CanReorder, CanShrink } from "./in-place.js";
import type { Truthy } from "./predicates.js";
import type { SameMutability, Visitor } from "./shared/callbacks.js";
import type { Gate, IfTuple, Inferring } from "./shared/gates.js";
import type { IfUnshared } from "./shared/pitfalls.js";
import type { SameLength } from "./shared/tuples.js";

/** Whether turning a value into text shows its data. An object of which nothing is known may. */
type Prints<T> = T extends object
  ? T extends string | number | Error | ((...args: never) => unknown)
    ? true
    : "toString" extends keyof T
      ? true
      : [keyof T] extends [never]
        ? true
        : false
  : true;

/** Entries, whose text starts with their key, are ordered by it. */
type SortsAsText<T> = T extends string | null | undefined | readonly string[] | readonly [string, ...unknown[]]
  ? true
  : T extends number | bigint | boolean | Date | readonly unknown[]
    ? false
    : Prints<T>;

type IfSortsAsText<T> = Gate<
  unknown extends T ? string : false extends SortsAsText<T> ? "refused" : string,
  "without a comparator the elements are ordered as text, so 10 comes before 9: pass one, such as (a, b) => a - b"
>;

type IfPrints<T> = Gate<
  [NonNullable<T>] extends [never] ? string : true extends Prints<NonNullable<T>> ? string : "refused",
  "each element would print as [object Object]: map the elements to strings first"
>;

/** A promise that may be missing is a fair test of whether it is there. */
type IfDecides<Result> = Gate<
  0 extends 1 & Result
    ? string
    : [Result] extends [never]
      ? string
      : [Result] extends [{ then(...args: any): any }]
        ? "refused"
        : string,
  "a promise is always truthy: await the results first, such as with Promise.all, and test those"
> &
  Gate<
    0 extends 1 & Result ? string : [Result, void] extends [void, Result] ? "refused" : string,
    "this predicate returns nothing, which is always falsy: return the result of the test"
  >;

/**
 * A number, with the advice where an error will print it.
 * @inline
 */
type GivenCount =
  number | (number & { advice: "an undefined count removes nothing: leave it out, or write count ?? list.length" });

/**
 * @into es5: Array ReadonlyArray
 * @only pitfalls
 */
export interface Refusals<T> {
  /** Not on plain objects. */
  join(this: IfPrints<T>, separator?: string): string;
  /** As in lib/predicates.ts. A union of a list and a read-only one would keep that overload alone. @only default-pitfalls */
  filter<_, Use extends "call">(
    this: SameMutability<unknown>,
    predicate: BooleanConstructor,
    thisArg?: any,
  ): Truthy<T, Use>[];
  /** It only spares the next its cost. Generic, or a union of lists would keep it alone. @only default-pitfalls */
  filter<_, __>(predicate: Visitor<T, boolean>, thisArg?: any): T[];
  /** A predicate that returns neither a promise nor nothing. */
  filter<Result, _>(this: IfDecides<Result>, predicate: Visitor<T, Result>, thisArg?: any): T[];
  /** The same two. @only default-pitfalls */
  every<_, __>(predicate: Visitor<T, boolean>, thisArg?: any): boolean;
  every<Result, _>(this: IfDecides<Result>, predicate: Visitor<T, Result>, thisArg?: any): boolean;
  some<Result, _>(this: IfDecides<Result>, predicate: Visitor<T, Result>, thisArg?: any): boolean;
}

/**
 * @into es2015.core: Array ReadonlyArray
 * @as find es2023.array:findLast
 * @only pitfalls
 */
export interface RefusedFind<T> {
  /** As for `filter`. @only default-pitfalls */
  find<_, Use extends "call">(
    this: SameMutability<unknown>,
    predicate: BooleanConstructor,
    thisArg?: any,
  ): Truthy<T, Use> | undefined;
  /** @only default-pitfalls */
  find<_, __>(predicate: Visitor<T, boolean>, thisArg?: any): T | undefined;
  find<Result, _>(this: IfDecides<Result>, predicate: Visitor<T, Result>, thisArg?: any): T | undefined;
}

/**
 * @into es2015.core: Array ReadonlyArray
 * @as findIndex es2023.array:findLastIndex
 * @only pitfalls
 */
export interface RefusedFindIndex<T> {
  /** As for `some`. */
  findIndex<Result, _>(this: IfDecides<Result>, predicate: Visitor<T, Result>, thisArg?: any): number;
}

/** @into es5: Array @only default-pitfalls */
export interface RefusedInPlace<T> {
  /** Strings alone need no comparator. */
  sort(this: IfSortsAsText<T>, compareFn?: (a: T, b: T) => number): this;
  /** `undefined` is for a wrapper that hands on its own optional comparator. */
  sort(compareFn: ((a: T, b: T) => number) | undefined): this;
  /** All from `start` on. */
  splice(start: number): T[];
  /** A count that is given must be a number. */
  splice(start: number, deleteCount: GivenCount, ...items: T[]): T[];
}

/** @into es5: Array @only strict-pitfalls */
export interface RefusedOnTuples<T> {
  /** The same, with the gates of lib/in-place.ts. */
  sort(this: IfSortsAsText<T> & CanReorder<this>, compareFn?: (a: T, b: T) => number): this;
  sort(this: CanReorder<this>, compareFn: ((a: T, b: T) => number) | undefined): this;
  splice(this: CanShrink<this> & CanReorder<this>, start: number): T[];
  splice(this: CanShrink<this> & CanReorder<this>, start: number, deleteCount: GivenCount): T[];
  splice(
    this: CanGrow<this> & CanShrink<this> & CanReorder<this>,
    start: number,
    deleteCount: GivenCount,
    ...items: T[]
  ): T[];
}

/** @into es2015.core: Array @only pitfalls */
export interface RefusedFill<T> {
  /** `Value` is what was given, and `T` alone decides whether it fits. @only default-pitfalls */
  fill<Value extends {} | null | undefined = never>(
    this: IfUnshared<Value>,
    value: Inferring<Value, T>,
    start?: number,
    end?: number,
  ): this;
  /** The same, but not on a tuple of mixed slots. @only strict-pitfalls */
  fill<Value extends {} | null | undefined = never>(
    this: IfUnshared<Value> & CanReorder<this>,
    value: Inferring<Value, T>,
    start?: number,
    end?: number,
  ): this;
}

/** @into es2023.array: Array ReadonlyArray @only pitfalls */
export interface RefusedCopies<T> {
  /** A tuple keeps its length, as in lib/copying.ts. @only strict-pitfalls */
  toSorted<const Self>(
    this: Self & IfTuple<Self> & IfSortsAsText<T>,
    compareFn?: (a: T, b: T) => number,
  ): SameLength<Self, T>;
  /** @only strict-pitfalls */
  toSorted<const Self>(
    this: Self & IfTuple<Self>,
    compareFn: ((a: T, b: T) => number) | undefined,
  ): SameLength<Self, T>;
  /** As for `sort`. */
  toSorted(this: IfSortsAsText<T>, compareFn?: (a: T, b: T) => number): T[];
  toSorted(compareFn: ((a: T, b: T) => number) | undefined): T[];
  /** As for `splice`. */
  toSpliced(start: number): T[];
  toSpliced(start: number, deleteCount: GivenCount): T[];
}

/** @into es2015.core: NumberConstructor @only pitfalls */
export interface RefusedAsCallback {
  /** A list hands its callback a third argument, which this one does not take. The global `parseInt` gets the same. */
  parseInt(
    string: string,
    radix?: number,
    asCallback?: "as a callback, parseInt takes the index for its radix: write (text) => parseInt(text, 10)",
  ): number;
}
