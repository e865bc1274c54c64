import type { IfTuple } from "./shared/gates.js";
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
  /** Borrowed methods return unknown elements. @only strict */
  readonly prototype: unknown[];
}

/** @into es2015.iterable: ArrayConstructor */
export interface From {
  /** A tuple keeps its slots. Above the general overloads, which would accept it. @only strict */
  from<Source extends readonly unknown[], _>(iterable: Source & IfTuple<Source>): Copy<Source>;
  /** Only a length: the context must not invent elements. @only strict */
  from<Source extends { length: number }, _>(iterable: Source & IfLengthOnly<Source>): undefined[];
  /** Any other source. @only strict */
  from<T>(iterable: Iterable<T> | ArrayLike<T>): T[];
  /** With a mapper. Last, for `call`, `Parameters` and `ReturnType`. @only strict */
  from<T, U>(iterable: Iterable<T> | ArrayLike<T>, mapfn: (v: T, k: number) => U, thisArg?: any): U[];
}
