// A search may be asked about anything that could be there.
//
//   lights.includes(text)    stock: error, a string is no Light    ours: boolean
//   lights.includes("rde")   an error on both
//
// Each method has four overloads: with three or fewer, TypeScript 5 and 6 print the error of
// every one, and with more only that of the last.

import type { IfListOf, LastResort } from "./shared/gates.js";
import type { KeyNeedle, LastResortForKeys, MatchingNeedle, Needle, UnlessObject } from "./shared/needles.js";

/**
 * @into es5: Array ReadonlyArray
 * @as indexOf lastIndexOf
 */
export interface IndexOf<T> {
  /** A needle of the element type. First, because it is the common call and needs no inference. */
  indexOf(searchElement: T, fromIndex?: number): number;
  /** A needle that overlaps the element type. */
  indexOf<const N, Use extends "call" = "call">(
    this: LastResort,
    searchElement: Needle<N, T, Use>,
    fromIndex?: number,
  ): number;
  /** A supertype that only the constraints of type parameters show to be one, which no gate can see. */
  indexOf<const N, Use extends "call" = "call">(
    this: NoInfer<IfListOf<N>[Use]>,
    searchElement: MatchingNeedle<N, T, Use>,
    fromIndex?: number,
  ): number;
  /** The stock signature again, since `call`, `Parameters` and the error message read the last. */
  indexOf(searchElement: T, fromIndex?: number): number;
}

/** @into es2016.array.include: Array ReadonlyArray */
export interface Includes<T> {
  /** A needle of the element type. First, because it is the common call and needs no inference. */
  includes(searchElement: T, fromIndex?: number): boolean;
  /** A needle that overlaps the element type. No type guard: a miss proves nothing. */
  includes<const N, Use extends "call" = "call">(
    this: LastResort,
    searchElement: Needle<N, T, Use>,
    fromIndex?: number,
  ): boolean;
  /** A supertype that only the constraints of type parameters show to be one, which no gate can see. */
  includes<const N, Use extends "call" = "call">(
    this: NoInfer<IfListOf<N>[Use]>,
    searchElement: MatchingNeedle<N, T, Use>,
    fromIndex?: number,
  ): boolean;
  /** The stock signature again, since `call`, `Parameters` and the error message read the last. */
  includes(searchElement: T, fromIndex?: number): boolean;
}

/** @into es2015.collection: Set ReadonlySet WeakSet */
export interface SetHas<T> {
  /** A value of the element type. First, because it is the common call and needs no inference. */
  has(value: T): boolean;
  /** A value that overlaps it. Names no `T`, which keeps a union of different sets callable. */
  has<Self, const N, Use extends "call" = "call">(
    this: Self & LastResortForKeys,
    value: KeyNeedle<N, Self, Use>,
  ): boolean;
  /** Takes no new call. It makes a union callable with a subtype whose own `has` is generic. Case: search/has-on-union-of-sets */
  has<N extends T>(this: LastResortForKeys & UnlessObject<N, never>, value: N): boolean;
  /** The stock signature again, since `bind`, `Parameters` and the error message read the last. */
  has(value: T): boolean;
}

/** @into es2015.collection: Map ReadonlyMap WeakMap */
export interface MapHas<K> {
  /** A value of the key type. First, because it is the common call and needs no inference. */
  has(key: K): boolean;
  /** A value that overlaps it. Names no `K`, which keeps a union of different maps callable. */
  has<Self, const N, Use extends "call" = "call">(
    this: Self & LastResortForKeys,
    key: KeyNeedle<N, Self, Use>,
  ): boolean;
  /** Takes no new call. It makes a union callable with a subtype whose own `has` is generic, as Lit's is. Case: search/has-union-generic-override */
  has<N extends K>(this: LastResortForKeys & UnlessObject<N, never>, key: N): boolean;
  /** The stock signature again, since `bind`, `Parameters` and the error message read the last. */
  has(key: K): boolean;
}
