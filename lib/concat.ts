// `concat` spreads every argument that is an array, whatever the list holds, and takes any type.
//
//   grid.concat(row)      on number[][]    stock: number[][]    ours: (number | number[])[]
//   counts.concat(words)                   stock: error         ours: (number | string)[]

import type { Flatten } from "../types/flatten.js";
import type { Erasable, IfGeneric, IfListOf, LastResort, UnknownIfErased } from "./shared/gates.js";
import type { IfWidens, ObjectsOf, WithKeysOf } from "./shared/widening.js";

/**
 * Open when spreading `Items` is certain to add something that is not a `T`. A literal in an argument takes its
 * context from the constraint of `Items`, which `never` would wipe out.
 */
type IfSpills<in out Items extends unknown[], in out T> = {
  call: Flatten<Items[number]>[] extends T[] ? (number extends Items["length"] ? { closed: never } : never) : unknown;
};

/** `T`, when no member of `Item` is an array. The other branch is `never`, and only infers `Item`. */
type NonList<Item, T, Use> = "erased" extends Use
  ? any
  : (Item extends readonly unknown[] ? 1 : 0) extends 0
    ? T
    : Item extends unknown
      ? never
      : Item;

/** `T`, unless it is an array, or a type parameter whose constraint allows one. */
type Unspread<in out T> = {
  call: { item: T; list: never }[T extends readonly unknown[] ? "list" : "item"] | Exclude<T, readonly unknown[]>;
};

type Appended<in out T, in out Items extends unknown[]> = { call: (T | Flatten<Items[number]>)[] };

type Concatenated<T, Items extends unknown[], Use extends "call"> = "erased" extends Use
  ? unknown
  : Appended<T, Items>[Use];

type IfNarrowedFrom<in out Wider, in out T> = {
  call: IfListOf<Wider>["call"] & IfGeneric<T> & IfWidens<Wider, T>;
  [erased: number]: unknown;
};

type IfItemsWiden<in out Items extends unknown[], in out T> = {
  call: LastResort & IfWidens<Flatten<Items[number]>, T>;
  [erased: number]: unknown;
};

/** Any value at all, written so that an object literal has the elements for its context. */
type AnyArgument<T> = ObjectsOf<T> | readonly ObjectsOf<T>[] | {} | null | undefined;

/** @into es5: Array ReadonlyArray */
export interface Concat<T> {
  /**
   * Lists of `T`. First, so that tuple literals inside them keep their context. An override may take real lists alone.
   * docs/internals/performance.md says why it is not `ConcatArray`.
   */
  concat(...items: (readonly T[])[]): T[];
  /** One item that is no list. It takes no call of its own, and only spares the next its cost. Workload: everyday */
  concat<Item extends {} | null | undefined, Use extends "call">(
    item: NonList<Item, T, Use>,
  ): T[] | UnknownIfErased<Use>;
  /**
   * An argument that is a `T` and also a list. It comes before the next, which would call it an item.
   * `Items` is `never` while an argument gets its context, which the plain list then gives.
   */
  concat<Items extends (T | readonly T[])[], Use extends "call" = "call">(
    ...items: unknown extends Items
      ? never
      : Items | 0 extends 0
        ? (T | readonly T[])[]
        : Items & NoInfer<IfSpills<Items, T>[Use]>
  ): Concatenated<T, Items, Use>;
  /** Items and lists of `T`. It comes before the widening one, so that literals keep their type. @only default */
  concat(...items: (T | ConcatArray<T>)[]): T[];
  /** The same for real arrays alone, and without a generic item, which may turn out to be a list. @only strict */
  concat<Use extends "call" = "call">(...items: (Erasable<Use, Unspread<T>[Use], T> | readonly T[])[]): T[];
  /** A generic list that was narrowed, as by `filter(Boolean)`, takes its first type again. @only default */
  concat<Wider, Use extends "call" = "call">(
    this: NoInfer<IfNarrowedFrom<Wider, T>[Use]>,
    ...items: (Wider | readonly Wider[])[]
  ): Wider[] | UnknownIfErased<Use>;
  /** Anything else, `[].concat(x)` included: the result widens. */
  concat<Items extends AnyArgument<T>[], Use extends "call" = "call">(
    this: NoInfer<IfItemsWiden<Items, T>[Use]>,
    ...items: WithKeysOf<Items, ObjectsOf<T> | readonly ObjectsOf<T>[]>
  ): Concatenated<T, Items, Use>;
  /** The stock signature again, since `apply`, `Parameters` and the error message read the last. @only default */
  concat(...items: (T | ConcatArray<T>)[]): T[];
  /** The plain signature again, since `apply`, `Parameters` and the error message read the last. @only strict */
  concat<Use extends "call" = "call">(...items: (Erasable<Use, Unspread<T>[Use], T> | readonly T[])[]): T[];
}
