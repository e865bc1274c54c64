// A predicate tells more than stock takes from it.
//
//   names.filter(Boolean)   on (string | null)[]     stock: (string | null)[]    ours: string[]
//   names.some((name) => { log(name); })             stock: compiles             strict: error

import type { Guard, SameMutability, Visitor } from "./shared/callbacks.js";
import type { Erasable, Gate, OnlyTuple } from "./shared/gates.js";

/**
 * The elements that pass `Boolean`. Erased it is plain `T`, which lets a subtype's own `filter` compile.
 * @inline
 */
export type Truthy<T, Use extends "call"> = Erasable<Use, TruthyOf<T>[Use], T>;

export type TruthyOf<in out T> = { call: NonNullable<Exclude<T, false | 0 | 0n | "" | void>> };

type IfAnswers<Result> = Gate<
  0 extends 1 & Result ? string : [Result, void] extends [void, Result] ? "refused" : string,
  "a predicate must return a value"
>;

type EachSlot<in out Tuple, in out S> = { call: EvenOptional<{ [Slot in keyof Tuple]: Tuple[Slot] & S }, S> };

/** An optional slot admits `undefined` whatever its type, so a list type must say the rest. */
type EvenOptional<Tuple, S> = Tuple extends Required<Tuple> ? Tuple : Tuple & readonly S[];

/** @into es5: Array ReadonlyArray */
export interface Filter<T> {
  /** A type guard. First, so that a lambda takes its parameter types from here. */
  filter<S extends T>(predicate: Guard<T, S>, thisArg?: any): S[];
  /** `filter(Boolean)`. It comes before the next, which would accept it and narrow nothing. @except default-pitfalls */
  filter<_, Use extends "call">(predicate: BooleanConstructor, thisArg?: any): Truthy<T, Use>[];
  /** Any other predicate. @only default @except pitfalls */
  filter(predicate: Visitor<T, unknown>, thisArg?: any): T[];
  /** A predicate that returns a boolean. It only spares the next its cost. Generic, or a union of lists would keep it alone. @only strict */
  filter<_, __>(predicate: Visitor<T, boolean>, thisArg?: any): T[];
  /** Any other predicate that returns something. @only strict @except pitfalls */
  filter<Result, _>(this: IfAnswers<Result>, predicate: Visitor<T, Result>, thisArg?: any): T[];
}

/**
 * @into es2015.core: Array ReadonlyArray
 * @as find es2023.array:findLast
 */
export interface Find<T> {
  /** A type guard. First, so that a lambda takes its parameter types from here. */
  find<S extends T>(predicate: Guard<T, S>, thisArg?: any): S | undefined;
  /** `find(Boolean)`. It comes before the next, which would accept it and narrow nothing. @except default-pitfalls */
  find<_, Use extends "call">(predicate: BooleanConstructor, thisArg?: any): Truthy<T, Use> | undefined;
  /** Any other predicate. @only default @except pitfalls */
  find(predicate: Visitor<T, unknown>, thisArg?: any): T | undefined;
  /** A predicate that returns a boolean. It only spares the next its cost. Generic, or a union of lists would keep it alone. @only strict */
  find<_, __>(predicate: Visitor<T, boolean>, thisArg?: any): T | undefined;
  /** Any other predicate that returns something. @only strict @except pitfalls */
  find<Result, _>(this: IfAnswers<Result>, predicate: Visitor<T, Result>, thisArg?: any): T | undefined;
}

/** @into es5: Array ReadonlyArray */
export interface Every<T> {
  /** A type guard on a tuple. It comes before the next, which would leave the slots as they are. */
  every<S extends T, const Self, Use extends "call" = "call">(
    this: T[] extends Self ? never : OnlyTuple<Self>,
    predicate: Guard<T, S>,
    thisArg?: any,
  ): this is Erasable<Use, EachSlot<Self, S>[Use], any>;
  /** A type guard on a list. */
  every<S extends T>(predicate: Guard<T, S>, thisArg?: any): this is SameMutability<S>;
  /** Any other predicate. @only default @except pitfalls */
  every(predicate: Visitor<T, unknown>, thisArg?: any): boolean;
  /** A predicate that returns a boolean. It only spares the next its cost. Generic, or a union of lists would keep it alone. @only strict */
  every<_, __>(predicate: Visitor<T, boolean>, thisArg?: any): boolean;
  /** Any other predicate that returns something. @only strict @except pitfalls */
  every<Result, _>(this: IfAnswers<Result>, predicate: Visitor<T, Result>, thisArg?: any): boolean;
}

/** @into es5: Array ReadonlyArray */
export interface Some<T> {
  /** A predicate that returns something. @only strict @except pitfalls */
  some<Result, _>(this: IfAnswers<Result>, predicate: Visitor<T, Result>, thisArg?: any): boolean;
}

/**
 * @into es2015.core: Array ReadonlyArray
 * @as findIndex es2023.array:findLastIndex
 */
export interface FindIndex<T> {
  /** A predicate that returns something. @only strict @except pitfalls */
  findIndex<Result, _>(this: IfAnswers<Result>, predicate: Visitor<T, Result>, thisArg?: any): number;
}
