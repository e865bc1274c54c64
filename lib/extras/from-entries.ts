// `Object.fromEntries` gives `any` unless all values have one type, and forgets known keys.
//
//   Object.fromEntries([["title", title], ["year", 1999]])
//   stock: any    ours: { title: string; year: number }

import type { IfResolved, IfUnionOf, Inferring, IsTuple } from "../shared/gates.js";
import type { IsFixed } from "../shared/tuples.js";

/** True for one literal. False for a union, a pattern or `string`, which name no key that is sure to be there. */
type IsOneKey<Key> = [Key] extends [PropertyKey]
  ? {} extends Record<Key, 1>
    ? false
    : unknown extends IfUnionOf<Key, unknown>
      ? false
      : true
  : false;

type AreKnownPairs<Source> = Source extends readonly (readonly [PropertyKey, unknown])[]
  ? IsTuple<Source> | IsFixed<Source> | EachIsOneKey<Source> | (Source extends readonly [] ? false : true)
  : false;

type EachIsOneKey<Pairs extends readonly (readonly unknown[])[]> = {
  [Slot in keyof Pairs]: Pairs[Slot] extends readonly [infer Key, unknown] ? IsOneKey<Key> : false;
}[number];

type IfKnownPairs<Source> = false extends AreKnownPairs<Source> ? never : unknown;

/** A key that comes twice gets the union of its values. */
type ObjectOf<Source> = Source extends readonly (infer Pair extends readonly [PropertyKey, unknown])[]
  ? { [Entry in Pair as Entry[0]]: Entry[1] }
  : never;

type EntryOf<Source> = Source extends Iterable<infer Entry> ? Entry : unknown;

/** Whether stock finds one type for all the values, and so gives no `any`. */
type HasOneValueType<Source> = EntryOf<Source>[] extends (infer Entry)[]
  ? Entry extends readonly [PropertyKey, infer Value]
    ? 0 extends 1 & Entry
      ? false
      : EntryOf<Source> extends readonly [PropertyKey, Value]
        ? true
        : false
    : false
  : false;

type IfStockGivesAny<Source> = [Source] extends [never]
  ? unknown
  : Source | never[] extends Iterable<readonly unknown[]>
    ? true extends HasOneValueType<Source>
      ? never
      : unknown
    : never;

type TypedObject<Source> =
  false extends AreKnownPairs<Source>
    ? {
        [k: string]: EntryOf<Source> extends readonly [PropertyKey, infer Value]
          ? unknown extends Value
            ? unknown
            : Value
          : unknown;
      }
    : ObjectOf<Source>;

/**
 * Only a context: the gates decide. It is stock's parameter type, which a call inside the argument
 * needs. The slot `0` makes a list literal a tuple, and the literal types keep its keys from widening.
 */
type Entries<T> = Iterable<readonly [PropertyKey, T] | readonly ["" | 0, T]> | { 0?: never } | {};

/**
 * `_` is never inferred, so the second result is never taken. Through it the expected type reaches `T`.
 * @into es2019.object: ObjectConstructor
 */
export interface FromEntries {
  /** A tuple of pairs with literal keys. @only tuples */
  fromEntries<T, _, Source extends {} = never>(
    entries: Inferring<Source, Entries<T>> & IfResolved<IfKnownPairs<Source>>,
  ): unknown extends _ ? ObjectOf<Source> : { [k: string]: T };
  /** Rows, or values of several types. It agrees with the other on known pairs, so their order does not matter. @only no-any */
  fromEntries<T, _, Source extends {} = never>(
    entries: Inferring<Source, Entries<T>> & IfResolved<IfStockGivesAny<Source>>,
  ): unknown extends _ ? TypedObject<Source> : { [k: string]: T };
}
