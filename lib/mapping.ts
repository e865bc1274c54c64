import type { Flatten } from "../types/flatten.js";
import type { Receiver, Visitor } from "./shared/callbacks.js";
import type { IfTuple } from "./shared/gates.js";
import type { SameLength } from "./shared/tuples.js";

/**
 * What flattening may leave at an unknown depth. `Seen` ends the walk on a recursive type. It is a
 * tuple, because a union would stop growing, and declaration emit refuses the cycle that follows.
 */
type AtAnyDepth<Element, Seen extends unknown[] = []> = Element extends readonly (infer Inner)[]
  ? Element | (true extends IsAmong<Element, Seen[number]> ? never : AtAnyDepth<Inner, [...Seen, [Element]]>)
  : Element;

type IsAmong<Element, Seen> = Seen extends [Element] ? ([Element] extends Seen ? true : false) : false;

type IfNotLiteral<Depth> = number extends Depth ? unknown : never;

/** @into es5: Array ReadonlyArray */
export interface Visiting<T> {
  /** The callback cannot write to the array it walks. @only strict */
  forEach(callbackfn: Visitor<T, void>, thisArg?: any): void;

  /** A tuple keeps its length. Above the next, which would accept it. @only strict */
  map<U, const Self>(this: Self & IfTuple<Self>, callbackfn: Visitor<T, U>, thisArg?: any): SameLength<Self, U>;
  /** A list, or any call with a type argument. @only strict */
  map<U>(callbackfn: Visitor<T, U>, thisArg?: any): U[];
}

/** @into es2019.array: Array ReadonlyArray */
export interface Flattening<T> {
  /** A read-only array stays read-only in the callback. @only default */
  flatMap<U, This = undefined>(
    callback: (this: This, value: T, index: number, array: Receiver<T>) => U | ReadonlyArray<U>,
    thisArg?: This,
  ): U[];
  /** A callback that always returns a list. Above the next, which is less exact. @only strict */
  flatMap<U, This = undefined>(
    callback: (this: This, value: T, index: number, array: Receiver<T>) => readonly U[],
    thisArg?: This,
  ): U[];
  /** A callback that may return a bare value, which is spread if it is a list. @only strict */
  flatMap<U, This = undefined>(
    callback: (this: This, value: T, index: number, array: Receiver<T>) => U | readonly U[],
    thisArg?: This,
  ): (U | Flatten<U>)[];

  /** `Infinity` or a variable. Above the next, which never ends on a recursive type. @only strict */
  flat<A, D extends number, _>(this: A, depth: D & IfNotLiteral<D>): AtAnyDepth<Flatten<A>>[];
  /** A literal depth. @only strict */
  flat<A, D extends number = 1>(this: A, depth?: D): FlatArray<A, D>[];
}
