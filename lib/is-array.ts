// `Array.isArray` does not know that a read-only array is an array.
//
//   Array.isArray(width)   on number | readonly number[]
//   stock: any[], or else still the whole union    ours: readonly number[], or else number
//
// `arg: A | object` makes a type guard legal, and leaves `A` the whole type of the argument.

import type { IfResolved } from "./shared/gates.js";

/** Open when a member of `A` is certain to be a read-only array. */
type IfSomeReadonly<A> = A extends unknown[]
  ? never
  : unknown extends A
    ? never
    : A extends readonly unknown[]
      ? unknown
      : never;

/** The same, but closed for `Item | readonly Item[]`, which working code narrows to `Item[]`. */
type IfKnownReadonly<A> = A | 0 extends never ? never : IfSomeReadonly<A>;

/** The same, when every member of `A` is an array. */
type IfOnlyArrays<A> = A | never[] extends readonly unknown[] ? IfSomeReadonly<A> : never;

type IfSomeUntyped<A> = unknown extends A ? never : A extends (infer E)[] ? (0 extends 1 & E ? unknown : never) : never;

/** Open when a member of `A` is a supertype of some array, as `Iterable<Date>` is. */
type IfSomeIterable<A> = unknown extends A
  ? never
  : A extends readonly unknown[]
    ? never
    : A extends Iterable<infer E> | ArrayLike<infer E>
      ? E[] extends A
        ? unknown
        : never
      : never;

/**
 * `any` for `unknown`, which `filter(Array.isArray)` reads; the gate keeps calls away from it.
 * With a bare `E[]` before `extends`, typedoc would fail on the `E[]` after it.
 */
type ListsOf<A> = unknown extends A
  ? any[]
  : A extends readonly unknown[]
    ? A
    : A extends Iterable<infer E> | ArrayLike<infer E>
      ? E[] | A extends A
        ? E[]
        : never
      : never;

/** @into es5: ArrayConstructor */
export interface IsArray {
  /** A read-only array and nothing else: no narrowing, so a defensive branch is not `never`. @only default strict no-any */
  isArray<const A>(this: IfResolved<IfOnlyArrays<A>>, arg: A): boolean;
  /** A union with a read-only array, which the last overload would make writable. @only default */
  isArray<const A>(this: IfResolved<IfKnownReadonly<A>>, arg: A | object): arg is readonly any[];
  /** A union with a read-only array, which the next overload would make writable. @only strict no-any */
  isArray<const A>(this: IfResolved<IfSomeReadonly<A>>, arg: A | object): arg is readonly unknown[];
  /** A union with a list that is declared to hold `any`, which the next overload would take from it. @only strict no-any */
  isArray<const A>(this: IfResolved<IfSomeUntyped<A>>, arg: A | object): arg is any[];
  /** Any other value has unknown elements. @only strict no-any */
  isArray(arg: unknown): arg is unknown[];
  /** Any other value; in the strict profile only `filter(Array.isArray)`, which reads the last. */
  isArray(arg: any): arg is any[];
}

/** @into es2015.iterable: ArrayConstructor */
export interface IsArrayOfIterable {
  /** An iterable or array-like keeps its element type. A later lib is tried first. @only strict no-any */
  isArray<const A>(this: IfResolved<IfSomeIterable<A>>, arg: A | object): arg is object & ListsOf<A>;
}
