// A seed that fits the element type need not make the accumulator that wide.
//
//   fees.reduce((sum, fee) => sum + (fee ?? 0), 0)   on (number | null)[]
//   stock: error, `sum` may be null    ours: number

import type { TruthyOf } from "./predicates.js";
import type { Receiver, Reducer } from "./shared/callbacks.js";
import type { Erasable, ReturnsNothing } from "./shared/gates.js";

/** What `typeof` would say of a value, as a type. */
type TypeOfKind<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value extends bigint
        ? bigint
        : Value extends symbol
          ? symbol
          : object;

type AllKeys<Union> = Union extends unknown ? keyof Union : never;

/** `Seed`, if it has every key of `Members` and more. `[]` says too little to count. */
type Richer<Seed, Members> = [Seed] extends [readonly never[]]
  ? Members
  : AllKeys<Members> extends keyof Seed
    ? keyof Seed extends AllKeys<Members>
      ? Members
      : Seed
    : Members;

// `extends infer` names a step once. Declaration emit would write it out at every use.

type OfKind<T, Seed> =
  TypeOfKind<Seed> extends infer Kind ? (Extract<T, Kind> extends never ? Kind : Extract<T, Kind>) : never;

/**
 * The accumulator for a seed that also fits `T`: the members of `T` of the seed's own kind, so
 * that `"low"` and `[]` still stand for their whole type, or the seed's type if that is richer.
 */
type SeedType<T, Seed> = [Extract<Seed, null | undefined>] extends [never]
  ? OfKind<T, Seed> extends infer Members
    ? [Seed] extends [object]
      ? Richer<Seed, Members>
      : Members
    : never
  : T;

/**
 * `infer` hides the branches above. Looking for a constraint, the checker would otherwise walk
 * them all for every array type it compares, and give up on recursive ones such as Immutable's.
 */
type Accumulator<T, Seed> = unknown extends Seed ? T : SeedType<T, Seed> extends infer Result ? Result : never;

/**
 * Open when the seed says more about the accumulator than `T` does. Most seeds leave at the first
 * test. `Whole` is the seed again, which the true branch of a test against `T` must not name.
 */
type IfSeedNarrows<T, Seed, Callback = never, Whole = Seed> = Seed extends T
  ? IsNarrower<T, Whole> | IsTyped<Callback> extends true
    ? unknown
    : never
  : never;

type IsNarrower<T, Seed> = unknown extends Seed
  ? false
  : Seed[] extends T[]
    ? T[] extends Accumulator<T, Seed>[]
      ? false
      : true
    : false;

/** Asks the cheap question first: an intersection with an object type is costly. */
type IsAny<T> = unknown extends T ? (0 extends 1 & T ? true : false) : false;

type IsTyped<Callback> = 0 extends 1 & Callback ? false : true;

/** `Seed`, for a list of `any`, unless it is as empty as `[]`, `{}` or `null`. */
type SeedOverAny<T, Seed> = unknown extends Seed
  ? never
  : IsAny<T> extends true
    ? [Seed] extends [readonly never[] | null | undefined]
      ? never
      : [keyof Seed] extends [never]
        ? never
        : Seed
    : never;

/** The parts of a call with a narrow seed, in a box. */
type Narrow<in out T, in out Seed, in out Callback> = {
  call: IfSeedNarrows<T, Seed, Callback>;
};

type Held<in out T, in out Seed> = { call: Accumulator<T, Seed> };

/**
 * `T` for an inline callback that declares its own `this` and returns elements. The checker first infers from a blank
 * function in place of an inline one, and the `bind` of that returns `any`.
 */
type Loosened<in out T, in out Seed, in out Callback, in out Bind> = {
  call: Callback extends (this: infer This, ...args: any) => infer Result
    ? This | 0 extends 0 | undefined
      ? never
      : IfLoosens<T, Seed, Result, Bind>
    : never;
};

type IfLoosens<T, Seed, Result, Bind> = Bind extends (...args: any) => infer Bound
  ? unknown extends Bound
    ? Result[] extends Accumulator<T, Seed>[]
      ? never
      : ReturnsNothing<Result> extends true
        ? never
        : T
    : never
  : never;

/** Open when the callback returns a value, and took its `this` from the narrow-seed overload, as only an inline one does. */
type IfInlineWithResult<in out T, in out Seed, in out This, in out Result> = {
  call: (This extends undefined ? (ReturnsNothing<Result> extends true ? never : unknown) : never) &
    IfSeedNarrows<T, Seed>;
};

/** A rest parameter. Closed by its length, an overload stays out of the error message. */
type OnlyIfGeneric<in out T> = {
  call: { concrete: [never, never]; [generic: string]: [] | [never, never] }[T | 0 extends unknown
    ? "concrete"
    : string];
  [erased: number]: [];
};

/**
 * Ours have two type parameters or more, so that `reduce<U>(...)` passes them by.
 * @into es5: Array ReadonlyArray
 * @as reduce reduceRight
 */
export interface Reduce<T> {
  /** No seed: the first accumulator is an element. */
  reduce(callbackfn: Reducer<T, T, T>): T;
  /**
   * Takes no call. It is tried first, and so gives `new Map()` as a seed the type that the result must have.
   * On an intersection of lists the checker pairs it with another overload, from which it must infer nothing.
   * Case: extras/no-any/empty-map-as-seed
   * @only no-any strict
   */
  reduce<U, _>(
    callbackfn: Reducer<T, NoInfer<T>, NoInfer<T>>,
    initialValue: U | 0 extends 0 ? T : U,
    ...none: never
  ): U;
  /**
   * Takes no call. A generic call among the arguments is resolved in the first overload that looks at it, and here
   * finds stock's context. Case: reduce/reduce-generic-seed-takes-element
   */
  reduce(callbackfn: Reducer<T, T, T>, initialValue: T, ...none: never): T;
  /** A typed seed over a list of `any`. Before the other seeded ones, since `any` would swallow it. @only strict */
  reduce<Seed, _>(callbackfn: Reducer<T, Seed, Seed>, initialValue: SeedOverAny<T, Seed>): Seed;
  /** A seed that fits `T` but is narrower. It comes before the next, which would widen it to `T`. */
  reduce<
    Seed extends {} | null | undefined,
    Callback,
    Bind,
    Use extends "call" = "call",
    Open = Narrow<T, Seed, Callback>[Use],
  >(
    this: NoInfer<Open>,
    callbackfn: Erasable<
      Use,
      (
        this: undefined,
        previousValue: Held<T, Seed>[Use],
        currentValue: T,
        currentIndex: number,
        array: Receiver<T>,
      ) => Held<T, Seed>[Use] | Loosened<T, Seed, Callback, Bind>[Use],
      Use extends unknown ? Reducer<T, any, any> : Callback & { bind: Bind }
    >,
    initialValue: Erasable<Use, T & NoInfer<Open>, Seed>,
  ): Erasable<Use, Held<T, Seed>[Use] | Loosened<T, Seed, Callback, Bind>[Use], unknown>;
  /** A seed of the element type. */
  reduce(callbackfn: Reducer<T, T, T>, initialValue: T): T;
  /** A seed of another type. It comes before the next only because it is the more common call. */
  reduce<U>(callbackfn: Reducer<T, U, U>, initialValue: U): U;
  /**
   * A narrow seed whose inline callback returns elements. The first overload that is tried fixes
   * the parameter types for good, so the accumulator cannot go back to `T`. `check` reports a
   * callback that relies on the narrow type.
   */
  reduce<
    Seed extends {} | null | undefined,
    Result extends T,
    This = never,
    Use extends "call" = "call",
    Open = IfInlineWithResult<T, Seed, This, Result>[Use],
  >(
    callbackfn: Erasable<
      Use,
      (
        this: This,
        previousValue: Held<T, Seed>[Use],
        currentValue: T,
        currentIndex: number,
        array: Receiver<T>,
      ) => Result,
      Reducer<T, any, any>
    >,
    initialValue: Erasable<Use, T & NoInfer<Open>, Seed>,
  ): Erasable<Use, T, unknown>;
  /** A generic list that `filter(Boolean)` narrowed: the callback may return an element of the first type. */
  reduce<Wider, Use extends "call">(
    this: Erasable<Use, readonly TruthyOf<Wider>["call"][], unknown>,
    callbackfn: Erasable<Use, Reducer<T, T, NoInfer<Wider>>, Reducer<T, any, any>>,
    ...none: OnlyIfGeneric<T>[Use]
  ): Erasable<Use, Wider, unknown>;
  /** The stock signature again, since `call`, `Parameters` and the error message read the last. */
  reduce<U>(callbackfn: Reducer<T, U, U>, initialValue: U): U;
}
