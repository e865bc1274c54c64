// Nobody else holds a new Map or Set, so it may be wider than its contents. Where the two are
// invariant, that has to be said.
//
//   const granted: Set<Right> = new Set(["read"])    invariant alone: error    ours: compiles
//
// `Asked` is in no parameter, so only the expected type of the call can give it one. `_`
// keeps calls with explicit type arguments, and so subclasses, on the stock overloads.

import type { ListOf, UnlessInferred } from "./from-lists.js";

/** @into es2015.iterable: SetConstructor @adds @only strict invariant-collections */
export interface FreshSet {
  /** A list, as in lib/from-lists.ts. */
  new <T, _, Asked = never>(values: ListOf<T>, ...none: UnlessInferred<T>): Set<T | Asked>;
  /** A set with contents. An empty one takes its type from the context on stock too. */
  new <T, _, Asked = never>(iterable: Iterable<T> | null | undefined): Set<T | Asked>;
}

/** @into es2015.iterable: MapConstructor @adds @only strict invariant-collections */
export interface FreshMap {
  /** A list, as in lib/from-lists.ts. */
  new <K, V, _, AskedKey = never, Asked = never>(
    entries: ListOf<readonly [K, V]>,
    ...none: UnlessInferred<K>
  ): Map<K | AskedKey, V | Asked>;
  /** A map with contents. */
  new <K, V, _, AskedKey = never, Asked = never>(
    iterable: Iterable<readonly [K, V]> | null | undefined,
  ): Map<K | AskedKey, V | Asked>;
}

/** @into es2015.iterable: WeakMapConstructor @only invariant-collections */
export interface FreshWeakMap {
  /** A weak map with contents. */
  new <K extends WeakKey, V, _, Asked = never>(iterable: Iterable<readonly [K, V]>): WeakMap<K, V | Asked>;
}

/**
 * These also keep `Set<User>` assignable to `ReadonlySet<Entity>`, whose own must return a `Set<Entity>`.
 * @into es2015.collection: Set ReadonlySet
 * @adds
 * @only strict invariant-collections
 */
export interface FreshSetOperations<T> {
  /** The elements of either. */
  union<U, _, Asked = never>(other: ReadonlySetLike<U>): Set<T | U | Asked>;
  /** The elements of both. */
  intersection<U, _, Asked = never>(other: ReadonlySetLike<U>): Set<(T & U) | Asked>;
  /** The elements of just one. */
  symmetricDifference<U, _, Asked = never>(other: ReadonlySetLike<U>): Set<T | U | Asked>;
}

/** @into es2015.collection: Set @adds @only strict invariant-collections */
export interface FreshDifference<T> {
  /** The elements of this one alone. */
  difference<U, _, Asked = never>(other: ReadonlySetLike<U>): Set<T | Asked>;
}

/** @into es2015.collection: ReadonlySet @only invariant-collections */
export interface FreshDifferenceOfView<T> {
  /** The same. The strict profile has the next instead. */
  difference<U, _, Asked = never>(other: ReadonlySetLike<U>): Set<T | Asked>;
}

/** @into es2025.collection|esnext.collection: ReadonlySet @only strict */
export interface CovariantDifference<T> {
  /** Replaces stock's, which would contradict the `out` of ReadonlySet. A bare `new Set()` infers through it, outside a call. */
  difference<U, Asked = never, InCall extends number = 0>(
    other: ReadonlySetLike<U>,
  ): Set<T | (InCall extends 0 ? Asked : never)>;
}
