import type { Gate, IsConcrete } from "./gates.js";

/**
 * A value of type `N`, if it could be found among `T`s. Callers write `const N`, so that a typo
 * stays a literal. `N` is inferred from the branch that no call takes. Erased, as when the method is passed as
 * a value, it takes any needle: a function that takes `unknown` cannot refuse a narrower parameter.
 */
export type Needle<N, T, Use extends "call"> = "erased" extends Use
  ? Use extends unknown
    ? any
    : N
  : NoInfer<IfFindable<N, T>[Use]>;

/** The same, for an overload whose `this` shows that the two can match. */
export type MatchingNeedle<N, T, Use extends "call"> = "erased" extends Use
  ? Use extends unknown
    ? any
    : N
  : NoInfer<IfSearchable<N, T>[Use]>;

/** The same for a set or a map, whose signature cannot name its keys. */
export type KeyNeedle<N, Collection, Use extends "call"> = "erased" extends Use
  ? Use extends unknown
    ? any
    : N
  : NoInfer<IfFindableIn<N, Collection>[Use]>;

/** The lookup is a Gate that opens onto a last test. */
type IfFindable<in out N, in out T> = {
  call: UnlessListOfElements<N, T> & { [allowed: string]: UnlessObjectLiteral<N>; refused: never }[CanMatch<N, T>];
};

type IfSearchable<in out N, in out T> = { call: UnlessListOfElements<N, T> & UnlessObjectLiteral<N> };

type IfFindableIn<in out N, in out Collection> = { call: IfFindable<N, KeyOf<Collection>>["call"] };

/**
 * `string` when some member of `N` can match some member of `T`. The two tests keep the verdict
 * in one piece in generic code, where a Gate would otherwise ask that of every member.
 */
type CanMatch<N, T> = T | 0 extends never ? "refused" : N | 0 extends never ? "refused" : MembersCanMatch<N, T, T>;

/** Two members can match when one is sure to be a subtype of the other. */
type MembersCanMatch<N, T, Whole> = N extends unknown
  ? T extends unknown
    ? IfSure<Fits<T, N>> | IfSure<Fits<N, T>> | OpenEndedMatch<N, T, Whole>
    : never
  : never;

/**
 * A type parameter with no constraint. As an element it may be `null` or `undefined`. As a needle
 * it counts as `unknown`, unless the elements have a type parameter of their own.
 */
type OpenEndedMatch<N, T, Whole> =
  | (unknown extends T ? IfSure<Fits<N, null | undefined>> : "refused")
  | (unknown extends N ? IfSure<IsConcrete<Whole>> : "refused");

type Fits<Source, Target> = Source[] extends Target[] ? "yes" : string;

/** Allows "yes". A test that generic code leaves undecided is read as `string`, and so as no. */
export type IfSure<Test> = Test extends unknown ? (string extends Test ? "refused" : string) : never;

/** Closed for `string | string[]` among strings: the list never matches, and was meant to be searched. */
type UnlessListOfElements<N, T> = Gate<
  T[][] extends N[] ? "refused" : string,
  ListsAmong<N>[] extends never[] ? unknown : T[][] extends T[] ? unknown : never
>;

type ListsAmong<N> = N extends readonly unknown[] ? (unknown extends N ? never : N) : never;

/**
 * Objects are found by identity, so a literal never is. Every object has `valueOf`, and a literal
 * fails against this type for its other keys.
 */
type UnlessObjectLiteral<N> = UnlessObject<N, { valueOf: unknown }>;

export type UnlessObject<N, Refusal> = Gate<
  N | 0 extends never ? "refused" : N extends object ? "refused" : string,
  Refusal
>;

/**
 * LastResort, for sets and maps.
 * @inline
 */
export type LastResortForKeys = { has: unknown; lastResort?: never };

type KeyOf<Collection> = Collection extends { has(key: infer Key): boolean } ? Key : never;
