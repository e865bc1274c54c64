import type { Reducer } from "./shared/callbacks.js";

/** What `typeof` would say of a value, as a type. */
type Kind<Value> = Value extends string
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

type OfKind<T, Seed> = Extract<T, Kind<Seed>> extends never ? Kind<Seed> : Extract<T, Kind<Seed>>;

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

/** Open when the seed says more about the accumulator than `T` does. */
type IfSeedNarrows<T, Seed> = unknown extends Seed ? never : IsNarrower<T, Seed> extends true ? unknown : never;

/** Most seeds are of another type altogether, and leave at the first test. */
type IsNarrower<T, Seed> = Seed[] extends T[] ? (T[] extends Accumulator<T, Seed>[] ? false : true) : false;

/** `Seed`, for a list of `any`, unless it is as empty as `[]`, `{}` or `null`. */
type SeedOverAny<T, Seed> = unknown extends Seed
  ? never
  : 0 extends 1 & T
    ? [Seed] extends [readonly never[] | null | undefined]
      ? never
      : [keyof Seed] extends [never]
        ? never
        : Seed
    : never;

/**
 * `_` makes two type parameters, so that `reduce<U>(...)` passes these overloads by.
 * @into es5: Array ReadonlyArray
 * @as reduce reduceRight
 */
export interface Reduce<T> {
  /** No seed: the first accumulator is an element. */
  reduce(callbackfn: Reducer<T, T, T>): T;
  /** A typed seed over a list of `any`. Above the rest, where `any` would swallow it. @only strict */
  reduce<Seed, _>(callbackfn: Reducer<T, Seed, Seed>, initialValue: SeedOverAny<T, Seed>): Seed;
  /** A seed that fits `T` but is narrower. Above the next, which would widen it to `T`. */
  reduce<Seed, _>(
    callbackfn: Reducer<T, Accumulator<T, Seed>, Accumulator<T, Seed>>,
    initialValue: Seed & T & IfSeedNarrows<T, Seed>,
  ): Accumulator<T, Seed>;
  /** A seed of the element type. */
  reduce(callbackfn: Reducer<T, T, T>, initialValue: T): T;
  /** A seed of another type. Above the next only because it is the more common call. */
  reduce<U>(callbackfn: Reducer<T, U, U>, initialValue: U): U;
  /** A narrower seed whose callback returns elements: its parameter types are fixed by now. */
  reduce<Seed, _>(callbackfn: Reducer<T, Accumulator<T, Seed>, T>, initialValue: Seed & T & IfSeedNarrows<T, Seed>): T;
  /** Last, for `call`, `Parameters` and `ReturnType`. */
  reduce<U>(callbackfn: Reducer<T, U, U>, initialValue: U): U;
}
