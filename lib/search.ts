import type { Gate } from "./shared/gates.js";

/** `N`, if one of its members is a subtype or a supertype of a member of `T`. */
type Needle<N, T> = N & Gate<Overlap<N, T>, T>;

/** Callers write `N extends unknown`: with a constraint to try, the checker skips the branches. */
type Overlap<N, T> = N extends unknown
  ? 0 extends 1 & N
    ? string
    : T extends N
      ? string
      : N extends T
        ? string
        : "refused"
  : never;

type KeyOf<Collection> = Collection extends { has(key: infer Key): boolean } ? Key : never;

/**
 * @into es5: Array ReadonlyArray
 * @as indexOf lastIndexOf
 */
export interface IndexOf<T> {
  /** A needle of the element type. First, because it is the common call and needs no inference. */
  indexOf(searchElement: T, fromIndex?: number): number;
  /** A needle that overlaps the element type. `const` keeps a typo from widening to `string`. */
  indexOf<const N extends unknown>(searchElement: Needle<N, T>, fromIndex?: number): number;
  /** Last, for `call` and `Parameters`, and for the error message. */
  indexOf(searchElement: T, fromIndex?: number): number;
}

/** @into es2016.array.include: Array ReadonlyArray */
export interface Includes<T> {
  /** A needle of the element type. First, because it is the common call and needs no inference. */
  includes(searchElement: T, fromIndex?: number): boolean;
  /** A needle that overlaps the element type. No type guard: a miss proves nothing. */
  includes<const N extends unknown>(searchElement: Needle<N, T>, fromIndex?: number): boolean;
  /** Last, for `call` and `Parameters`, and for the error message. */
  includes(searchElement: T, fromIndex?: number): boolean;
}

/** @into es2015.collection: Set ReadonlySet WeakSet */
export interface SetHas<T> {
  /** A value of the element type. First, because it is the common call and needs no inference. */
  has(value: T): boolean;
  /** A value that overlaps it. Names no `T`, which keeps a union of different sets callable. */
  has<Self, const N extends unknown>(this: Self, value: Needle<N, KeyOf<Self>>): boolean;
  /** Last, for `bind` and `Parameters`, and for the error message. */
  has(value: T): boolean;
}

/** @into es2015.collection: Map ReadonlyMap WeakMap */
export interface MapHas<K> {
  /** A value of the key type. First, because it is the common call and needs no inference. */
  has(key: K): boolean;
  /** A value that overlaps it. Names no `K`, which keeps a union of different maps callable. */
  has<Self, const N extends unknown>(this: Self, key: Needle<N, KeyOf<Self>>): boolean;
  /** Last, for `bind` and `Parameters`, and for the error message. */
  has(key: K): boolean;
}
