// A callback is told what JavaScript really gives it.
//
//   scores.sort((a, b) => a - b)   on (number | undefined)[]     stock: error    ours: compiles
//   prices.map(function (price) { return price * this.rate; }, tax)    stock: `this` is an implicit `any`

import type { CanReorder } from "../in-place.js";
import type { SameMutability } from "../shared/callbacks.js";
import type { Erasable, Gate, IfResolved, UnknownIfErased } from "../shared/gates.js";
import type { IfSure } from "../shared/needles.js";
import type { HasPitfalls } from "../shared/pitfalls.js";

/** Open when `undefined` is sure to be one member of `T` among others. */
type IfPartlyMissing<T> = Gate<
  IfSure<unknown extends T ? string : T | 0 extends 0 | undefined ? string : undefined extends T ? "yes" : string>,
  never
>;

/** Whether an element links to another, so that a comparator may walk along and assign `undefined` to its parameters. */
type IsLinked<Element> = true extends { [Key in keyof Element]: Links<Element[Key], Element> }[keyof Element]
  ? "yes"
  : string;

/** In a box that opens only for a concrete `T`: two tuples of one generic type would otherwise not be identical. */
type LinkTest<in out T> = { call: IsLinked<T & object> };

type Links<Member, Element> = Member extends Element ? true : never;

/** A parameter of this type is read as `Present`, and may be assigned any `T`. */
type Cursor<T, Present> = { get at(): Present; set at(value: T) };

/** `undefined` goes to the end unseen. A lookup, which generic code can compare and a conditional type it cannot. */
type Comparator<T, Present = T & ({} | null)> = {
  refused: (a: Present, b: Present) => number;
  [linked: string]: <Element extends Cursor<T, Present>>(a: Element["at"], b: Element["at"]) => number;
}[IfSure<LinkTest<T>[T | 0 extends unknown ? "call" : never]>];

/** Closed for a tuple, which is left to the profile and to the extra that keeps its length. */
type UnlessTuple<List> = Gate<"0" extends keyof List ? "refused" : string, never>;

/** Closed where `pitfalls` has to see the call. */
type UnlessRefusing<T> = HasPitfalls extends true ? Gate<unknown extends T ? string : "refused", never> : unknown;

// A stand-in or a polyfill takes its parameter types from a method only if all its overloads have the same
// type parameters. So does a call on a union with another type. These have stock's, and write their own last overload.

/** @into es5: Array @only fewer-casts @asWritten */
export interface SortPresent<T> {
  /** The comparator never gets `undefined`. A mixed tuple is left to the profile, which may refuse to sort it. */
  sort(this: IfPartlyMissing<T> & CanReorder<this>, compareFn: NoInfer<Comparator<T>> | undefined): this;
  /** The stock signature again, since `call` and `Parameters` read the last. */
  sort(this: CanReorder<this> & UnlessRefusing<T>, compareFn?: (a: T, b: T) => number): this;
}

/** @into es2023.array: Array ReadonlyArray @only fewer-casts @asWritten */
export interface CopyPresent<T> {
  /** The comparator never gets `undefined`. */
  toSorted(this: IfPartlyMissing<T> & UnlessTuple<this>, compareFn: NoInfer<Comparator<T>> | undefined): T[];
  /** The stock signature again, since `call` and `Parameters` read the last. */
  toSorted(this: UnlessTuple<this> & UnlessRefusing<T>, compareFn?: (a: T, b: T) => number): T[];
}

/** The list that the profile hands a callback. Only strict, whose list is read-only, has no `any` in `Array.prototype`. */
type HandedOver<T, List> = 0 extends 1 & ArrayConstructor["prototype"][number] ? List : readonly T[];

/**
 * `Seen` is inferred only once the callback has been given its types.
 * @inline
 */
type WithThis<T, This, Result, Seen, Use> = Erasable<
  Use,
  (this: This, value: T, index: number, array: HandedOver<T, SameMutability<T>>) => Result,
  Use extends unknown ? Given<T, unknown> : Seen
>;

/** @inline */
type Given<T, Result> = (value: T, index: number, array: HandedOver<T, SameMutability<T>>) => Result;

type IfUnseen<Seen> = 0 extends 1 & Seen ? never : IfResolved<Seen | 0 extends 0 ? unknown : never>;

/**
 * These take no call. They give an inline callback its `this`, then close, and the profile's overloads take it.
 * @into es5: Array ReadonlyArray
 * @as filter some every es2015.core:find es2015.core:findIndex es2023.array:findLast es2023.array:findLastIndex
 * @only fewer-casts
 */
export interface VisitWithThis<T> {
  /** `thisArg` is the callback's `this`. */
  filter<This, Use extends "call", Seen = never>(
    this: IfUnseen<Seen>,
    callbackfn: WithThis<T, This, unknown, Seen, Use>,
    thisArg: This,
  ): UnknownIfErased<Use>;
}

/**
 * An inline callback passes for this until it has been given its types, and then fails for want of `new`.
 * @inline
 */
type AnyThis<T, Result> = {
  (this: any, value: T, index: number, array: HandedOver<T, SameMutability<T>>): Result;
  new (): never;
};

/** @into es5: Array ReadonlyArray @only fewer-casts @asWritten */
export interface WalkWithThis<T> {
  /** Takes no call. With a `thisArg` the callback may use `this`, whose type would need a type parameter. Case: extras/callbacks/foreach-uses-this */
  forEach(callbackfn: AnyThis<T, void>, thisArg: any): void;
  /** The stock signature again, since `call` and `Parameters` read the last. */
  forEach(callbackfn: Given<T, void>, thisArg?: any): void;
  /** Takes no call, as for `forEach`. Case: extras/callbacks/callback-this-from-thisarg */
  map<U>(callbackfn: AnyThis<T, U>, thisArg: any): U[];
  /** The stock signature again. `U` is `unknown` for `call` and `Parameters`, and a call goes on to the profile. */
  map<U>(
    this: UnlessTuple<this>,
    callbackfn: Given<T, U>,
    thisArg?: any,
    ...none: unknown extends U ? [] : [never]
  ): U[];
}
