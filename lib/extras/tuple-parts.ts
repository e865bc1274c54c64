// A part of a tuple, cut at literal bounds, is a tuple.
//
//   order.slice(1)   on [Date, string, number]    stock: (Date | string | number)[]    ours: [string, number]
//
// A position is written as a tuple with that many slots, since types cannot count.
// `extends infer` names a step once. Declaration emit would nest one step in the next, and checking
// the result takes exponential time.

import type { Flatten } from "../../types/flatten.js";
import type { Erasable, IfResolved, IfTuple } from "../shared/gates.js";
import type { Copy, IsFixed, Padding } from "../shared/tuples.js";
import type { IfWidens, ObjectsOf, WithKeysOf } from "../shared/widening.js";

type Blank<Tuple> = { -readonly [Slot in keyof Tuple]: unknown };

/** Where `Index` falls in a tuple of fixed length, as JavaScript clamps it. `unknown[]` if that is not known. */
type Position<Tuple, Index> = Index extends number
  ? `${Index}` extends `${bigint}`
    ? `${Index}` extends `-${infer Count}`
      ? BackFromEnd<Blank<Tuple>, Padding<Count>>
      : Padding<`${Index}`>
    : unknown[]
  : unknown[];

type BackFromEnd<All, Steps extends unknown[]> = number extends Steps["length"]
  ? unknown[]
  : All extends [...Steps, ...infer Rest]
    ? Rest
    : [];

/** The slots from `Start` on. */
type SlotsAfter<Tuple, Start extends unknown[]> = Tuple extends readonly [...Start, ...infer Rest] ? Rest : [];

/** The slots before `End`. */
type Before<Tuple, End extends unknown[]> =
  Blank<SlotsAfter<Tuple, End>> extends infer Cut extends unknown[]
    ? Tuple extends readonly [...infer Kept, ...Cut]
      ? Kept
      : never
    : never;

type Between<Tuple, Start, End> = Start extends unknown[]
  ? End extends unknown[]
    ? number extends Start["length"] | End["length"]
      ? Flatten<Tuple>[]
      : Before<Tuple, End> extends infer Head
        ? SlotsAfter<Head, Start>
        : never
    : never
  : never;

/** With an optional or rest slot, only the required slots at the front can be counted off. */
type WithoutFront<Tuple, Start> = Start extends number
  ? Padding<`${Start}`> extends infer Front extends unknown[]
    ? number extends Front["length"]
      ? Flatten<Tuple>[]
      : Tuple extends readonly [...Front, ...infer Rest]
        ? Rest
        : Flatten<Tuple>[]
    : never
  : Flatten<Tuple>[];

type StartOf<Tuple, Bounds> = Bounds extends [infer Start, ...unknown[]] ? Position<Tuple, Start> : unknown[];

type EndOf<Tuple, Bounds> = Bounds extends [unknown, infer End]
  ? Position<Tuple, End>
  : Bounds extends [unknown]
    ? Blank<Tuple>
    : unknown[];

type Sliced<Tuple, Bounds> = Tuple extends readonly unknown[]
  ? Bounds extends []
    ? Copy<Tuple>
    : IsFixed<Tuple> extends true
      ? StartOf<Tuple, Bounds> extends infer Start
        ? EndOf<Tuple, Bounds> extends infer End
          ? Between<Tuple, Start, End>
          : never
        : never
      : WithoutFront<Tuple, Bounds extends [infer Start] ? Start : undefined>
  : never;

type Spliced<Tuple, Start, Count extends number, Items extends unknown[]> = Tuple extends readonly unknown[]
  ? Count extends unknown
    ? Joined<Tuple, IsFixed<Tuple> extends true ? Position<Tuple, Start> : unknown[], Padding<`${Count}`>, Items>
    : never
  : never;

type Joined<Tuple, Start, Count extends unknown[], Items extends unknown[]> = Start extends unknown[]
  ? number extends Start["length"] | Count["length"]
    ? (Flatten<Tuple> | Items[number])[]
    : [...Before<Tuple, Start>, ...Items, ...SlotsAfter<Tuple, [...Start, ...Count]>]
  : never;

type IfLiterals<Numbers> = number extends Numbers ? never : unknown;

/** @into es5: Array ReadonlyArray @only tuples */
export interface TupleSlice<T> {
  /** The bounds are a rest parameter: an optional one would hide that a bound may be `undefined`. */
  slice<Self, Bounds extends [start?: number | undefined, end?: number | undefined]>(
    this: Self & IfResolved<IfTuple<Self>>,
    ...bounds: Bounds
  ): unknown extends IfTuple<Self> ? Sliced<Self, Bounds> : T[];
}

/** @into es2023.array: Array ReadonlyArray @only tuples */
export interface TupleSplice<T> {
  /** Removal of all from `start` on. */
  toSpliced<Self, Start extends number>(
    this: Self,
    start: Start & IfResolved<IfTuple<Self>>,
  ): Erasable<Self, Sliced<Self, [0, Start]>, unknown>;
  /** Removal and insertion. An object that fits `T` is left to the list overloads, which check its keys. */
  toSpliced<Self, Start extends number, Count extends number, Items extends (ObjectsOf<T> | {} | null | undefined)[]>(
    this: Self,
    start: Start & IfResolved<IfTuple<Self>> & IfLiterals<Start | Count> & IfWidens<Items[number], T>,
    deleteCount: Count,
    ...items: unknown extends IfTuple<Self> ? WithKeysOf<Items, ObjectsOf<T>> : T[]
  ): Erasable<Self, Spliced<Self, Start, Count, Items>, unknown>;
}
