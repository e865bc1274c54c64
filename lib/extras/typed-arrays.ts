// What every typed array can do, a union of them can do.
//
//   pixels.reduce((sum, level) => sum + level, 0)   on Uint8Array | Float32Array    stock: error    ours: number
//   new Float64Array(sizeOrSamples)                 on number | number[]            stock: error    ours: compiles
//
// A union can call an overloaded method only through a signature that all of its members share,
// so these name no particular typed array. Their interfaces are generic so that the helpers are
// not written out in place, where each copy would count as different.

import type { IfUnionOf } from "../shared/gates.js";

/**
 * The typed array that a constructor makes.
 * @placeholder
 */
type Constructed<Buffer> = Buffer;

/**
 * `bigint` for the two 64-bit integer arrays, and `number` for the rest.
 * @placeholder
 */
type Numeric = number;

/** A buffer is viewed. From anything else a new one is made. */
type BufferOf<Union> =
  Union extends ArrayLike<unknown> ? ArrayBuffer : Union extends ArrayBufferLike ? Union : ArrayBuffer;

type Level<Union> = Union extends ArrayLike<infer E> ? E : never;

type IfTypedUnion<Self> = IfUnionOf<Self, ArrayBufferView>;

/** @into es2015.iterable: TypedArrayConstructor @only fewer-casts */
export interface TypedFromUnion {
  /** A length, a list, an iterable or a buffer, where it is not known which. */
  new <Union, _>(
    source: Union & IfUnionOf<Union, number | ArrayLike<Numeric> | Iterable<Numeric> | ArrayBufferLike>,
  ): Constructed<BufferOf<Union>>;
  /** A list or an iterable. */
  from(elements: ArrayLike<Numeric> | Iterable<Numeric>): Constructed<ArrayBuffer>;
}

/**
 * @into es5: TypedArray
 * @as reduce reduceRight
 * @only fewer-casts
 */
export interface TypedUnionReduce<_Buffer> {
  /** No seed, or a number. */
  reduce<Self, _>(
    this: Self & IfTypedUnion<Self>,
    callbackfn: (
      previousValue: Level<Self>,
      currentValue: Level<Self>,
      currentIndex: number,
      array: Self,
    ) => Level<Self>,
    ...initialValue: [] | [Level<Self>]
  ): Level<Self>;
  /** A seed of another type. */
  reduce<Self, U>(
    this: Self & IfTypedUnion<Self>,
    callbackfn: (previousValue: U, currentValue: Level<Self>, currentIndex: number, array: Self) => U,
    initialValue: U,
  ): U;
}

/** @into es5: TypedArray @only fewer-casts */
export interface TypedUnionFind<_Buffer> {
  /** A type guard. First, so that a lambda takes its parameter types from here. */
  findLast<Self, S extends Level<Self>>(
    this: Self & IfTypedUnion<Self>,
    predicate: (value: Level<Self>, index: number, array: Self) => value is S,
    thisArg?: any,
  ): S | undefined;
  /** Any other predicate. */
  findLast<Self, _>(
    this: Self & IfTypedUnion<Self>,
    predicate: (value: Level<Self>, index: number, array: Self) => unknown,
    thisArg?: any,
  ): Level<Self> | undefined;
}
