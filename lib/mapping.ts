// `map` keeps the length of a tuple, and `flatMap` spreads whatever is a list.
//
//   pair.map(String)                            stock: string[]      strict: [string, string]
//   words.flatMap<string[]>((word) => [word])   stock: string[][]    strict: (string | string[])[]

import type { Flatten } from "../types/flatten.js";
import type { Receiver, Visitor } from "./shared/callbacks.js";
import type { IfTuple, IsTuple, LastResort, ReceiverOf, Settled } from "./shared/gates.js";
import type { SameLength } from "./shared/tuples.js";

/**
 * What flattening may leave at an unknown depth. `Seen` ends the walk on a recursive type. It is a
 * tuple, because a union would stop growing, and declaration emit refuses the cycle that follows.
 */
type AtAnyDepth<Element, Seen extends unknown[] = []> = Element extends readonly (infer Inner)[]
  ? Element | (true extends IsAmong<Element, Seen[number]> ? never : AtAnyDepth<Inner, [...Seen, [Element]]>)
  : Element;

type IsAmong<Element, Seen> = Seen extends [Element] ? ([Element] extends Seen ? true : false) : false;

/** The first test lets a plain list out cheaply, and the `unknown` of a call with a type argument. */
type TupleOrNot<List, T, InCall> = Settled<
  T[] extends List ? string : false extends IsTuple<List> ? unknown : "tuple",
  InCall
>;

/** The lookup repeats `U[]`, since an override's result is assignable to one, and not to a conditional. */
type Mapped<List, U, Shape extends string> =
  (Shape extends "tuple" ? SameLength<List, U> : U[]) | { tuple: never; [list: string]: U[] }[Shape];

/** Open when no member of `Value` is an array. A type parameter is judged by its constraint. */
type IfNeverList<Value> = (Record<string, never> & { item: unknown })[Value extends readonly unknown[]
  ? string
  : "item"];

type IfNotLiteral<Depth> = number extends Depth ? unknown : never;

/** @into es5: Array ReadonlyArray */
export interface Visiting<T> {
  /** The callback cannot write to the array it walks. @only strict */
  forEach(callbackfn: Visitor<T, void>, thisArg?: any): void;

  /** A tuple keeps its length. One signature, or a union with a typed array could not be called. @only strict */
  map<U, const Self = unknown, InCall extends number = 0, Shape extends string = TupleOrNot<Self, T, InCall>>(
    this: ReceiverOf<Self, InCall>,
    callbackfn: Visitor<T, U>,
    thisArg?: any,
  ): Mapped<Self, U, Shape>;
  /** The same for tuples alone, which leaves lists to the profile. @only tuples */
  map<U, const Self>(this: Self & IfTuple<Self>, callbackfn: Visitor<T, U>, thisArg?: any): SameLength<Self, U>;
}

/** @into es2019.array: Array ReadonlyArray */
export interface Flattening<T> {
  /** A read-only array stays read-only in the callback. @only default */
  flatMap<U, This = undefined>(
    callback: (this: This, value: T, index: number, array: Receiver<T>) => U | ReadonlyArray<U>,
    thisArg?: This,
  ): U[];
  /** A callback that always returns a list. It comes before the last, which is less exact. @only strict */
  flatMap<U, This = undefined>(
    callback: (this: This, value: T, index: number, array: Receiver<T>) => readonly U[],
    thisArg?: This,
  ): U[];
  /** A callback whose bare values cannot be lists, so that a generic result stays plain. @only strict */
  flatMap<U, This = undefined, _ extends never = never>(
    this: IfNeverList<U>,
    callback: (this: This, value: T, index: number, array: Receiver<T>) => U | readonly U[],
    thisArg?: This,
  ): U[];
  /** A callback that may return a bare value, which is spread if it is a list. @only strict */
  flatMap<U, This = undefined>(
    this: LastResort,
    callback: (this: This, value: T, index: number, array: Receiver<T>) => U | readonly U[],
    thisArg?: This,
  ): (U | Flatten<U>)[];

  /** `Infinity` or a variable. It comes before the next, which never ends on a recursive type. @only strict */
  flat<A, D extends number, _>(this: A, depth: D & IfNotLiteral<D>): AtAnyDepth<Flatten<A>>[];
  /** A literal depth. @only strict */
  flat<A, D extends number = 1>(this: A, depth?: D): FlatArray<A, D>[];
}
