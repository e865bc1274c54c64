// A copy may take a value of another type, and a copy of a tuple is a tuple.
//
//   names.with(0, null)                       stock: error                ours: (string | null)[]
//   entry.toReversed()   on [Date, string]    stock: (Date | string)[]    strict: [string, Date]

import type { Flatten } from "../types/flatten.js";
import type { Erasable, IfTuple, IsTuple, LastResort, OnlyTuple, UnknownIfErased } from "./shared/gates.js";
import type { Copy, ElementAt, FromEnd, IsFixed, NarrowSlots, Padding, SameLength } from "./shared/tuples.js";
import type { IfWidens, ObjectsOf, WithKeysOf } from "./shared/widening.js";

type IfCopyWidens<in out Added, in out T> = { call: LastResort & IfWidens<Added, T>; [erased: number]: unknown };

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

type LastToFront<Tuple> = Tuple extends readonly [...infer Init, infer Last]
  ? [Last, ...Init[number][]]
  : Flatten<Tuple>[];

/** @into es2023.array: Array ReadonlyArray */
export interface Copying<T> {
  /** A value that fits its slot: the tuple keeps its type. It comes before the list overloads. @only strict tuples */
  with<const Self, Index extends number>(
    this: OnlyTuple<Self>,
    index: Index & IfTuple<Self>,
    value: NoInfer<FitsSlot<Self, Index>>,
  ): Copy<Self>;
  /** Any other value: the tuple keeps its length and the slot changes. @only strict tuples */
  with<const Self, Index extends number, Value>(
    this: false extends IsTuple<Self> ? never : Self & IfWidens<Value, FitsSlot<Self, Index>>,
    index: Index & IfTuple<Self>,
    value: Value | NoInfer<ObjectsOf<Flatten<Self>>>,
  ): Replaced<Self, Index, Value>;
  /** A value of the element type. It comes before the widening one, so that literals keep their type. */
  with(index: number, value: T): T[];
  /** A value of another type: the copy widens. */
  with<Value, Use extends "call" = "call">(
    this: NoInfer<IfCopyWidens<Value, T>[Use]>,
    index: number,
    value: Value | NoInfer<ObjectsOf<T>>,
  ): (T | Value)[] | UnknownIfErased<Use>;
  /** The stock signature again, since `call`, `Parameters` and the error message read the last. */
  with(index: number, value: T): T[];

  /** Items of the element type. It comes before the widening one, so that literals keep their type. */
  toSpliced(start: number, deleteCount: number, ...items: T[]): T[];
  /** Items of other types: the copy widens. */
  toSpliced<Items extends (ObjectsOf<T> | {} | null | undefined)[], Use extends "call" = "call">(
    this: NoInfer<IfCopyWidens<Items[number], T>[Use]>,
    start: number,
    deleteCount: number,
    ...items: WithKeysOf<Items, ObjectsOf<T>>
  ): (T | Items[number])[] | UnknownIfErased<Use>;
  /** Removal alone. Last, as on stock, since `call` and `Parameters` read the last. @except pitfalls */
  toSpliced(start: number, deleteCount?: number): T[];

  /** A tuple has its slots swapped. It comes before the next, which would accept it. @only strict tuples */
  toReversed<const Self>(this: Self & IfTuple<Self>): Erasable<Self, Reversed<Self>, unknown>;
  /** A list. @only strict */
  toReversed(): T[];

  /** A tuple keeps its length, but not its order. It comes before the next, which would accept it. @only strict tuples @except pitfalls */
  toSorted<const Self>(this: Self & IfTuple<Self>, compareFn?: (a: T, b: T) => number): SameLength<Self, T>;
  /** A list. @only strict @except pitfalls */
  toSorted(compareFn?: (a: T, b: T) => number): T[];
}
