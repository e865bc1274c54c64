// A list made from a length holds nothing yet, and a copy of a tuple has the same slots.
//
//   new Array(3)                  stock: any[]        ours: unknown[]
//   Array.from({ length: 3 })     stock: unknown[]    ours: undefined[]

import type { IfResolved, IfTuple } from "./shared/gates.js";
import type { Copy } from "./shared/tuples.js";

type IfLengthOnly<Source> = [keyof Source] extends ["length"] ? unknown : never;

/** @into es5: ArrayConstructor */
export interface Construction {
  /** A length or nothing: the elements are what the context expects, or else unknown. @only strict */
  new <T = unknown>(arrayLength?: number): T[];
  /** The elements themselves. @only strict */
  new <T = unknown>(...items: T[]): T[];
  /** A length or nothing: the elements are what the context expects, or else unknown. @only strict */
  <T = unknown>(arrayLength?: number): T[];
  /** The elements themselves. @only strict */
  <T = unknown>(...items: T[]): T[];
  /** The first again, with no default: `extends Array` would then find two kinds of list. @only no-any */
  new <T>(arrayLength?: number): T[];
  /** The same without `new`. @only no-any */
  <T>(arrayLength?: number): T[];
  /** Borrowed methods return unknown elements. @only strict */
  readonly prototype: unknown[];
}

/** @into es2015.iterable: ArrayConstructor */
export interface From {
  /**
   * A tuple keeps its slots. A call inside the argument takes its context from the first overload
   * that is tried, so this one has stock's parameter and result in it too.
   * @only strict tuples
   */
  from<Source extends readonly unknown[], T, _>(
    this: IfResolved<IfTuple<Source>>,
    iterable: Source | Iterable<T> | ArrayLike<T>,
  ): unknown extends IfTuple<Source> ? Copy<Source> : T[];
  /** Only a length: the context must not invent elements. @only strict */
  from<Source extends { length: number }, _, __>(iterable: Source & IfLengthOnly<Source>): undefined[];
  /** Any other source. @only strict */
  from<T>(iterable: Iterable<T> | ArrayLike<T>): T[];
  /** With a mapper. Last, since `call` and `Parameters` read the last. @only strict */
  from<T, U>(iterable: Iterable<T> | ArrayLike<T>, mapfn: (v: T, k: number) => U, thisArg?: any): U[];
}
