// A seed that fits the element type need not make the accumulator that wide.
//
//   fees.reduce((sum, fee) => sum + (fee ?? 0), 0)   on (number | null)[]
//   stock: error, `sum` may be null    ours: number

import type { Receiver, Reducer } from "./shared/callbacks.js";
import type { ReturnsNothing } from "./shared/gates.js";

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

type OfKind<T, Seed> = Extract<T, TypeOfKind<Seed>> extends never ? TypeOfKind<Seed> : Extract<T, TypeOfKind<Seed>>;

/**
 * The accumulator for a seed that also fits `T`: the members of `T` of the seed's own kind, so
 * that `"low"` and `[]` still stand for their whole type, or the seed's type if that is richer.
 */
type SeedType<T, Seed> = [Extract<Seed, null | undefined>] extends [never]
  ? [Seed] extends [object]
    ? Richer<Seed, OfKind<T, Seed>>
    : OfKind<T, Seed>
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
type IfSeedNarrows<T, Seed, Whole = Seed> = Seed extends T
  ? IsNarrower<T, Whole> extends true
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

/**
 * `T`, so that a key which `T` lacks is an error. `Spare` is never 1: that branch only infers `Seed`.
 * @inline
 */
type SeedOf<T, Seed, Spare> = Spare extends 1 ? Seed : T;

/** Open when the callback returns a value, and took its `this` from the narrow-seed overload, as only an inline one does. */
type IfInlineWithResult<This, Result> = This extends undefined
  ? ReturnsNothing<Result> extends true
    ? never
    : unknown
  : never;

/**
 * `_` makes two type parameters, so that `reduce<U>(...)` passes these overloads by.
 * @into es5: Array ReadonlyArray
 * @as reduce reduceRight
 */
export interface Reduce<T> {
  /** No seed: the first accumulator is an element. */
  reduce(callbackfn: Reducer<T, T, T>): T;
  /** A typed seed over a list of `any`. First of the seeded ones, since `any` would swallow it. @only strict */
  reduce<Seed, _>(callbackfn: Reducer<T, Seed, Seed>, initialValue: SeedOverAny<T, Seed>): Seed;
  /** A seed that fits `T` but is narrower. It comes before the next, which would widen it to `T`. */
  reduce<Seed extends {} | null | undefined, _, Open = IfSeedNarrows<T, Seed>>(
    this: NoInfer<Open>,
    callbackfn: (
      this: undefined,
      previousValue: Accumulator<T, Seed>,
      currentValue: T,
      currentIndex: number,
      array: Receiver<T>,
    ) => Accumulator<T, Seed>,
    initialValue: SeedOf<T, Seed, _> & NoInfer<Open>,
  ): Accumulator<T, Seed>;
  /** A seed of the element type. */
  reduce(callbackfn: Reducer<T, T, T>, initialValue: T): T;
  /** A seed of another type. It comes before the next only because it is the more common call. */
  reduce<U>(callbackfn: Reducer<T, U, U>, initialValue: U): U;
  /**
   * A narrow seed whose inline callback returns elements. The first overload that is tried fixes
   * the parameter types for good, so the accumulator cannot go back to `T`. `check` reports a
   * callback that relies on the narrow type.
   */
  reduce<Seed extends {} | null | undefined, This, Result extends T, _, Open = IfSeedNarrows<T, Seed>>(
    callbackfn: (
      this: This,
      previousValue: Accumulator<T, Seed>,
      currentValue: T,
      currentIndex: number,
      array: Receiver<T>,
    ) => Result,
    initialValue: SeedOf<T, Seed, _> & NoInfer<Open> & IfInlineWithResult<This, Result>,
  ): T;
  /** The stock signature again, since `call`, `Parameters` and the error message read the last. */
  reduce<U>(callbackfn: Reducer<T, U, U>, initialValue: U): U;
}
