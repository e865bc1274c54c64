// A callback is told what JavaScript really gives it.
//
//   scores.sort((a, b) => a - b)   on (number | undefined)[]     stock: error    ours: compiles
//   prices.map(function (price) { return price * this.rate; }, tax)    stock: `this` is an implicit `any`

import type { CanReorder } from "../in-place.js";
import type { SameMutability } from "../shared/callbacks.js";
import type { Erasable, IfResolved, IsTuple, UnknownIfErased } from "../shared/gates.js";

/** Open when `undefined` is one member of `T` among others. */
type IfPartlyMissing<T> = IfResolved<
  unknown extends T ? never : T | 0 extends 0 | undefined ? never : undefined extends T ? unknown : never
>;

/** `undefined` goes to the end unseen. A mixed tuple is left to the profile, which may refuse to sort it. */
type SkipsMissing<in out T, in out Self> = {
  call: IfPartlyMissing<T> & CanReorder<Self>;
};

/** @inline */
type Comparator<T, Use> = Erasable<Use, (a: Exclude<T, undefined>, b: Exclude<T, undefined>) => number, any>;

/** @into es5: Array @only fewer-casts */
export interface SortPresent<T> {
  /** The comparator never gets `undefined`. */
  sort<Self, Use extends "call", Open = SkipsMissing<T, Self>[Use]>(
    this: Self & NoInfer<Open>,
    compareFn: Comparator<T, Use> & NoInfer<Open>,
  ): Erasable<Use, this, unknown>;
}

/** @into es2023.array: Array ReadonlyArray @only fewer-casts */
export interface CopyPresent<T> {
  /** The comparator never gets `undefined`. A tuple is left to the overload that keeps its length. */
  toSorted<Self, Use extends "call">(
    this: Erasable<Use, Self & (true extends IsTuple<Self> ? never : IfPartlyMissing<T>), unknown>,
    compareFn: Comparator<T, Use>,
  ): T[] | UnknownIfErased<Use>;
}

/** The list that the profile hands a callback. Only strict, whose list is read-only, has no `any` in `Array.prototype`. */
type HandedOver<T, List> = 0 extends 1 & ArrayConstructor["prototype"][number] ? List : readonly T[];

/**
 * `Seen` is inferred only once the callback has been given its types.
 * @inline
 */
type Bound<T, This, Result, Seen, Use> = Erasable<
  Use,
  (this: This, value: T, index: number, array: HandedOver<T, SameMutability<T>>) => Result,
  Seen
>;

type IfUnseen<Seen> = 0 extends 1 & Seen ? never : IfResolved<Seen | 0 extends 0 ? unknown : never>;

/**
 * These take no call. They give an inline callback its `this`, then close, and the profile's overloads take it.
 * @into es5: Array ReadonlyArray
 * @as forEach filter some every es2015.core:find es2015.core:findIndex es2023.array:findLast es2023.array:findLastIndex
 * @only fewer-casts
 */
export interface VisitWithThis<T> {
  /** `thisArg` is the callback's `this`. */
  forEach<This, Use extends "call", Seen = never>(
    this: IfUnseen<Seen>,
    callbackfn: Bound<T, This, unknown, Seen, Use>,
    thisArg: This,
  ): UnknownIfErased<Use>;
}

/** @into es5: Array ReadonlyArray @only fewer-casts */
export interface MapWithThis<T> {
  /** The same. Its result is there to give the callback's a context. */
  map<U, This, Use extends "call", Seen = never>(
    this: IfUnseen<Seen>,
    callbackfn: Bound<T, This, U, Seen, Use>,
    thisArg: This,
  ): U[] | UnknownIfErased<Use>;
}
