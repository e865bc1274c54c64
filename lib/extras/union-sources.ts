// A copy can be made from whichever of several sources is given.
//
//   Array.from(column)   on Set<Date> | Set<string>    stock: error    ours: (Date | string)[]
//
// Stock infers one element type, and picks it from one member. These overloads take unions alone.
// Each also has stock's parameter type in it, for the reason given at `Array.from` in lib/construction.ts.
// `Union` is `never` while the argument gets that context, and the spare type parameters keep explicit ones away.

import type { SameMutability } from "../shared/callbacks.js";
import type { IfUnionOf, Inferring, IsTuple, LastResort } from "../shared/gates.js";
import type { Flatten } from "../../types/flatten.js";

/**
 * Inline, since es5 has no `Iterable` for a helper to name.
 * @inline
 */
type ElementOf<Source> = Source extends Iterable<infer E> ? E : Source extends ArrayLike<infer E> ? E : never;

type AnySource = Iterable<unknown> | ArrayLike<unknown>;

type KeyOfPair<Pair> = Pair extends readonly [infer Key, unknown] ? Key : never;

type ValueOfPair<Pair> = Pair extends readonly [unknown, infer Value] ? Value : never;

/** A union of tuples is left to the overload that keeps their slots. */
type UnlessTuples<Union> = [Union] extends [never] ? unknown : false extends IsTuple<Union> ? unknown : never;

/** @into es2015.iterable: ArrayConstructor @only fewer-casts */
export interface FromUnion {
  /** Takes no call. An inline generator reads stock's context, and cannot see into a conditional. Case: extras/union-sources/generator-source-takes-context */
  from<T, _, __, Open = never>(this: NoInfer<Open>, iterable: Iterable<T> | ArrayLike<T>): T[];
  /** A plain copy. */
  from<_, __, ___, Union extends {} = never, T = never>(
    iterable: Inferring<Union, Iterable<T> | ArrayLike<T> | {}> & IfUnionOf<Union, AnySource> & UnlessTuples<Union>,
  ): (ElementOf<Union> | T)[];
  /** With a mapper. */
  from<U, _, __, Union extends {} = never, T = never>(
    iterable: Inferring<Union, Iterable<T> | ArrayLike<T> | {}> & IfUnionOf<Union, AnySource>,
    mapfn: (v: ElementOf<Union>, k: number) => U,
    thisArg?: any,
  ): U[];
}

/** @into es2015.iterable: SetConstructor @only fewer-casts */
export interface SetFromUnion {
  /** Takes no call, for the same reason. Case: extras/union-sources/generator-source-takes-context */
  new <T, _>(iterable: Iterable<T> | null, ...none: never): Set<T>;
  /** `Asked` is as in lib/fresh-collections.ts. */
  new <_, __, Union extends {} | null | undefined = never, T = never, Asked = never>(
    iterable: Inferring<Union, Iterable<T> | {} | null | undefined> &
      IfUnionOf<Union, Iterable<unknown> | null | undefined>,
  ): Set<ElementOf<Union> | T | Asked>;
}

/** @into es2015.iterable: MapConstructor @only fewer-casts */
export interface MapFromUnion {
  /** Takes no call, for the same reason. Case: extras/union-sources/generator-source-takes-context */
  new <K, V, _>(iterable: Iterable<readonly [K, V]> | null, ...none: never): Map<K, V>;
  /** `Asked` is as in lib/fresh-collections.ts. */
  new <_, __, ___, Union extends {} | null | undefined = never, K = never, V = never, AskedKey = never, Asked = never>(
    iterable: Inferring<Union, Iterable<readonly [K, V]> | {} | null | undefined> &
      IfUnionOf<Union, Iterable<readonly [unknown, unknown]> | null | undefined>,
  ): Map<KeyOfPair<ElementOf<Union>> | K | AskedKey, ValueOfPair<ElementOf<Union>> | V | Asked>;
  /** A list of entries that differ in type. */
  new <_, __, Entry extends readonly [unknown, unknown], AskedKey = never, Asked = never>(
    entries: readonly Entry[] & LastResort & IfUnionOf<Entry, unknown>,
  ): Map<KeyOfPair<Entry> | AskedKey, ValueOfPair<Entry> | Asked>;
}

/** @into es2015.iterable: WeakSetConstructor @only fewer-casts */
export interface WeakSetFromMaybe {
  /** Stock lets only a list be missing. Optional, or `Set` would not stand in for `WeakSet`. */
  new <T extends WeakKey, _>(iterable?: Iterable<T> | null | undefined): WeakSet<T>;
}

/** @into es2019.array: Array ReadonlyArray @only fewer-casts */
export interface FlatMapBranches<T> {
  /** Closed until the callback has been checked, so the profile's overloads have their turn first. */
  flatMap<Union extends {} | null | undefined, _, __, U = never, This = undefined>(
    this: LastResort & IfUnionOf<Union, unknown>,
    callback: (
      this: This,
      value: T,
      index: number,
      array: SameMutability<T>,
    ) => Inferring<Union, U | readonly U[] | {} | null | undefined>,
    thisArg?: This,
  ): (Flatten<Union> | U)[];
}

/** @into es2015.iterable: IteratorObject @only fewer-casts */
export interface IteratorFlatMapBranches<T> {
  /** The same for iterators. A string is refused at run time, and so is no member. */
  flatMap<Union extends {}, _, U = never>(
    this: IfUnionOf<Union, object & Iterable<unknown>>,
    callback: (value: T, index: number) => Inferring<Union, Iterable<U> | {}>,
  ): IteratorObject<ElementOf<Union> | U, undefined, unknown>;
}
