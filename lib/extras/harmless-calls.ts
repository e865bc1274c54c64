// Calls that cannot go wrong, and that stock refuses or types too widely.
//
//   open.delete(port)                   on number | undefined    stock: error    ours: boolean
//   owners.values().filter(Boolean)     keeps `null` on stock, and drops it here
//   Array(4).fill()                     stock: error             ours: compiles

import type { Truthy } from "../predicates.js";
import type { Erasable, IfResolved, UnknownIfErased } from "../shared/gates.js";
import type { KeyNeedle, LastResortForKeys } from "../shared/needles.js";

/** @into es2015.collection: Set WeakSet @only fewer-casts */
export interface DeleteElement<T> {
  /** An element. First, so that a call inside the argument has it for its context. */
  delete(value: T): boolean;
}

/** @into es2015.collection: Map WeakMap @only fewer-casts */
export interface DeleteKey<K> {
  /** The same for a key. */
  delete(key: K): boolean;
}

/** @into es2015.collection: Set WeakSet Map WeakMap @only fewer-casts */
export interface Delete<T> {
  /** What `has` takes: a value that cannot be there just misses. */
  delete<Self, const N, Use extends "call" = "call">(
    this: Self & LastResortForKeys,
    value: KeyNeedle<N, Self, Use>,
  ): boolean | UnknownIfErased<Use>;
}

/** @into es2015.iterable: IteratorObject @only fewer-casts */
export interface TruthyValues<T> {
  /** A type guard. First, so that a lambda takes its parameter types from here. */
  filter<S extends T>(predicate: (value: T, index: number) => value is S): IteratorObject<S, undefined, unknown>;
  /** `filter(Boolean)`. */
  filter<_, Use extends "call">(predicate: BooleanConstructor): IteratorObject<Truthy<T, Use>, undefined, unknown>;
  /** A type guard. First, so that a lambda takes its parameter types from here. */
  find<S extends T>(predicate: (value: T, index: number) => value is S): S | undefined;
  /** `find(Boolean)`. */
  find<_, Use extends "call">(predicate: BooleanConstructor): Truthy<T, Use> | undefined;
}

/** Open when the list would keep its type with `undefined` in every slot. */
type IfHoldsUndefined<List> = 0 extends 1 & List
  ? unknown
  : IfResolved<false extends HoldsUndefined<List> ? never : unknown>;

type HoldsUndefined<List> = List extends unknown
  ? { [Slot in keyof List]: undefined } extends List
    ? true
    : false
  : never;

type FillContext<T, Value> = T & (Value | 0 extends 0 ? unknown : Value);

/** @into es2015.core: Array @only fewer-casts */
export interface FillWithNothing<T> {
  /**
   * With no value, `fill` writes `undefined`. Erased it has stock's parameters, which an override needs. A value is
   * never taken, but has its context from here: the type that the result must hold, or else `T`.
   */
  fill<Self, Value, Use extends "call">(
    this: Self & IfHoldsUndefined<Self>,
    ...none: Erasable<Use, FillContext<T, Value>[] & { length: 0 }, [value: T, start?: number, end?: number]>
  ): Erasable<Use, Use extends unknown ? Self : Value[], unknown>;
}
