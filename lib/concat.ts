import type { Flatten } from "../types/flatten.js";
import type { LastResort } from "./shared/gates.js";

/** Open when spreading `Items` is certain to add something that is not a `T`. */
type IfSpills<Items extends unknown[], T> = 0 extends 1 & Items
  ? never
  : Flatten<Items[number]>[] extends T[]
    ? never
    : unknown;

/** `T`, unless it is an array, or a type parameter whose constraint allows one. */
type Unspread<T, Erased> = 0 extends 1 & Erased
  ? T
  : { item: T; list: never }[T extends readonly unknown[] ? "list" : "item"];

/** @into es5: Array ReadonlyArray */
export interface Concat<T> {
  /** Lists of `T`. First, so that tuple literals inside them keep their context. @only default */
  concat(...items: ConcatArray<T>[]): T[];
  /** The same for real arrays alone: an object that resembles one is not spread. @only strict */
  concat(...items: (readonly T[])[]): T[];
  /** An argument that is a `T` and also a list. Above the next, which would call it an item. */
  concat<Items extends (T | readonly T[])[]>(...items: Items & IfSpills<Items, T>): (T | Flatten<Items[number]>)[];
  /** Items and lists of `T`. Above the next, so literals and callbacks keep their context. @only default */
  concat(...items: (T | ConcatArray<T>)[]): T[];
  /** The same without a generic item, which may turn out to be a list. @only strict */
  concat<Erased extends never = never>(...items: (Unspread<T, Erased> | readonly T[])[]): T[];
  /** Anything else, `[].concat(x)` included: the result widens. */
  concat<Items extends unknown[]>(this: LastResort, ...items: Items): (T | Flatten<Items[number]>)[];
  /** Last, for `apply`, `call`, `Parameters` and `ReturnType`. @only default */
  concat(...items: (T | ConcatArray<T>)[]): T[];
  /** Last, for `apply`, `call`, `Parameters` and `ReturnType`. @only strict */
  concat<Erased extends never = never>(...items: (Unspread<T, Erased> | readonly T[])[]): T[];
}
