import type { Flatten } from "../types/flatten.js";
import type { IfTuple, LastResort } from "./shared/gates.js";
import type { Copy, ElementAt, FromEnd, NarrowSlots, Padding, SameLength } from "./shared/tuples.js";

type SlotKeys<Tuple> = { [Slot in keyof Tuple]: Slot };

// `extends infer` names a step once. Declaration emit would write it out at every use.

/** The key of the one slot that `Index` names, or `never` when that is not known. */
type SlotAt<Tuple, Index extends number> =
  SlotKeys<Tuple> extends infer Keys ? (ElementAt<Keys, Index> extends infer Named ? OnlyKey<Named> : never) : never;

type OnlyKey<Keys, All = Keys> = Keys extends string ? ([All] extends [Keys] ? Keys : never) : never;

/** What can be put at `Index` without changing the type of `Tuple`. */
type FitsSlot<Tuple, Index extends number> = [Tuple] extends [readonly unknown[]]
  ? SlotAt<Tuple, Index> extends infer Target
    ? [Target] extends [never]
      ? [NarrowSlots<Tuple>] extends [never]
        ? Tuple[number]
        : never
      : Tuple[Target & keyof Tuple]
    : never
  : never;

type Replaced<Tuple, Index extends number, Value> = Tuple extends unknown
  ? SlotAt<Tuple, Index> extends infer Target
    ? ReplacedSlot<Tuple, Target, Value>
    : never
  : never;

type ReplacedSlot<Tuple, Target, Value> = {
  -readonly [Slot in keyof Tuple]: [Target] extends [never]
    ? Tuple[Slot] | Value
    : Slot extends Target
      ? Value
      : Tuple[Slot];
};

type Reversed<List> = unknown extends IfTuple<List> ? Swapped<List> : Flatten<List>[];

/** With an optional or rest slot, only the first and the last slot keep a type of their own. */
type Swapped<Tuple> = Tuple extends readonly unknown[]
  ? IsFixed<Tuple> extends true
    ? { -readonly [Slot in keyof Tuple]: Padding<Slot> extends [...infer After] ? FromEnd<Tuple, After> : never }
    : Tuple extends readonly [infer First, ...infer Rest]
      ? [...LastToFront<Rest>, First]
      : LastToFront<Tuple>
  : never;

type IsFixed<Tuple extends readonly unknown[]> = number extends Tuple["length"]
  ? false
  : Tuple extends Required<Tuple>
    ? true
    : false;

type LastToFront<Tuple> = Tuple extends readonly [...infer Init, infer Last]
  ? [Last, ...Init[number][]]
  : Flatten<Tuple>[];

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
