import type { Flatten } from "../types/flatten.js";
import type { IfTuple, LastResort } from "./shared/gates.js";
import type { Copy, ElementAt, NarrowSlots, SameLength } from "./shared/tuples.js";

type SlotKeys<Tuple> = { [Slot in keyof Tuple]: Slot };

/** The key of the one slot that `Index` names, or `never` when that is not known. */
type SlotAt<Tuple, Index extends number> = OnlyKey<ElementAt<SlotKeys<Tuple>, Index>>;

type OnlyKey<Keys, All = Keys> = Keys extends string ? ([All] extends [Keys] ? Keys : never) : never;

/** What can be put at `Index` without changing the type of `Tuple`. */
type FitsSlot<Tuple, Index extends number> = [Tuple] extends [readonly unknown[]]
  ? [SlotAt<Tuple, Index>] extends [never]
    ? [NarrowSlots<Tuple>] extends [never]
      ? Tuple[number]
      : never
    : Tuple[SlotAt<Tuple, Index> & keyof Tuple]
  : never;

type Replaced<Tuple, Index extends number, Value> = Tuple extends unknown
  ? ReplacedSlot<Tuple, SlotAt<Tuple, Index>, Value>
  : never;

type ReplacedSlot<Tuple, Target, Value> = {
  -readonly [Slot in keyof Tuple]: [Target] extends [never]
    ? Tuple[Slot] | Value
    : Slot extends Target
      ? Value
      : Tuple[Slot];
};

type Reversed<List> = unknown extends IfTuple<List> ? Swapped<List, [], []> : Flatten<List>[];

/** Moves fixed slots from both ends; optional and rest slots stay between them, mixed. */
type Swapped<Tuple, Front extends unknown[], Back extends unknown[]> = Tuple extends readonly [
  infer First,
  ...infer Rest,
]
  ? Swapped<Rest, Front, [First, ...Back]>
  : Tuple extends readonly [...infer Init, infer Last]
    ? Swapped<Init, [...Front, Last], Back>
    : Tuple extends readonly []
      ? [...Front, ...Back]
      : [...Front, ...Flatten<Tuple>[], ...Back];

/** @into es2023.array: Array ReadonlyArray */
export interface Copying<T> {
  /** A value that fits its slot: the tuple keeps its type. Above the list overloads. @only strict */
  with<const Self, Index extends number>(
    this: Self,
    index: Index & IfTuple<Self>,
    value: NoInfer<FitsSlot<Self, Index>>,
  ): Copy<Self>;
  /** Any other value: the tuple keeps its length and the slot changes. @only strict */
  with<const Self, Index extends number, Value>(
    this: Self,
    index: Index & IfTuple<Self>,
    value: Value,
  ): Replaced<Self, Index, Value>;
  /** A value of the element type. Above the next, so literals and callbacks keep their context. */
  with(index: number, value: T): T[];
  /** A value of another type: the copy widens. */
  with<Value>(this: LastResort, index: number, value: Value): (T | Value)[];
  /** Last, for `call`, `Parameters` and `ReturnType`. */
  with(index: number, value: T): T[];

  /** Items of the element type. Above the next, so literals and callbacks keep their context. */
  toSpliced(start: number, deleteCount: number, ...items: T[]): T[];
  /** Items of other types: the copy widens. */
  toSpliced<Items extends unknown[]>(
    this: LastResort,
    start: number,
    deleteCount: number,
    ...items: Items
  ): (T | Items[number])[];
  /** Removal alone. Last, for `call`, `Parameters` and `ReturnType`. */
  toSpliced(start: number, deleteCount?: number): T[];

  /** A tuple has its slots swapped. Above the next, which would accept it. @only strict */
  toReversed<const Self>(this: Self & IfTuple<Self>): Reversed<Self>;
  /** A list. @only strict */
  toReversed(): T[];

  /** A tuple keeps its length, but not its order. Above the next, which would accept it. @only strict */
  toSorted<const Self>(this: Self & IfTuple<Self>, compareFn?: (a: T, b: T) => number): SameLength<Self, T>;
  /** A list. @only strict */
  toSorted(compareFn?: (a: T, b: T) => number): T[];
}
