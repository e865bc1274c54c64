// `concat` spreads every argument that is an array, whatever the list holds, and takes any type.
//
//   grid.concat(row)      on number[][]    stock: number[][]    ours: (number | number[])[]
//   counts.concat(words)                   stock: error         ours: (number | string)[]

import type { Flatten } from "../types/flatten.js";
import type { IfGeneric, IfListOf, LastResort } from "./shared/gates.js";
import type { IfWidens, ObjectsOf, WithKeysOf } from "./shared/widening.js";

/** Open when spreading `Items` is certain to add something that is not a `T`. */
type IfSpills<Items extends unknown[], T> = unknown extends Items
  ? never
  : Flatten<Items[number]>[] extends T[]
    ? never
    : unknown;

/** `T`, when no member of `Item` is an array. The other branch is `never`, and only infers `Item`. */
type NonList<Item, T> = (Item extends readonly unknown[] ? 1 : 0) extends 0 ? T : Item extends unknown ? never : Item;

/** `T`, unless it is an array, or a type parameter whose constraint allows one. */
type Unspread<T, Erased> = 0 extends 1 & Erased
  ? T
  : { item: T; list: never }[T extends readonly unknown[] ? "list" : "item"] | Exclude<T, readonly unknown[]>;

/** Any value at all, written so that an object literal has the elements for its context. */
type AnyArgument<T> = ObjectsOf<T> | readonly ObjectsOf<T>[] | {} | null | undefined;

/** @into es5: Array ReadonlyArray */
export interface Concat<T> {
  /** Lists of `T`. First, so that tuple literals inside them keep their context. */
  concat(...items: (readonly T[])[]): T[];
  /** One item that is no list. It takes no call of its own, and only spares the next its cost. */
  concat<Item extends {} | null | undefined, _>(item: NonList<Item, T>): T[];
  /** An argument that is a `T` and also a list. It comes before the next, which would call it an item. */
  concat<Items extends (T | readonly T[])[]>(...items: Items & IfSpills<Items, T>): (T | Flatten<Items[number]>)[];
  /** Items and lists of `T`. It comes before the widening one, so that literals keep their type. @only default */
  concat(...items: (T | ConcatArray<T>)[]): T[];
  /** The same for real arrays alone, and without a generic item, which may turn out to be a list. @only strict */
  concat<Erased extends never = never>(...items: (Unspread<T, Erased> | readonly T[])[]): T[];
  /** A generic list that was narrowed, as by `filter(Boolean)`, takes its first type again. @only default */
  concat<Wider, Erased extends never = never>(
    this: IfListOf<Wider, Erased> & IfGeneric<T, Erased> & IfWidens<Wider, T>,
    ...items: (Wider | readonly Wider[])[]
  ): Wider[];
  /** Anything else, `[].concat(x)` included: the result widens. */
  concat<Items extends AnyArgument<T>[]>(
    this: LastResort & IfWidens<Flatten<Items[number]>, T>,
    ...items: WithKeysOf<Items, ObjectsOf<T> | readonly ObjectsOf<T>[]>
  ): (T | Flatten<Items[number]>)[];
  /** The stock signature again, since `apply`, `Parameters` and the error message read the last. @only default */
  concat(...items: (T | ConcatArray<T>)[]): T[];
  /** The plain signature again, since `apply`, `Parameters` and the error message read the last. @only strict */
  concat<Erased extends never = never>(...items: (Unspread<T, Erased> | readonly T[])[]): T[];
}
