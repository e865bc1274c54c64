// A gate is the type of `this` or of a parameter that decides whether an overload takes a call.
// It is open when it comes out as `unknown`, and closed when it comes out as `never`, or stays
// undecided because a type parameter is in the way. docs/internals/declarations.md has the rules for gates.
//
// `X | 0 extends ...` tests `X` as a whole, and waits while any member of it is a type parameter.
// `[X] extends [...]` would too, but a tuple has methods of its own for the checker to compare.
//
// `0 extends 1 & X` asks whether `X` is `any`.
//
// To compare overloaded methods, the checker erases them: it sets every type parameter to `any`. A type
// parameter named `Use` shows when. It is "call" in every call, generic or not.
//
// To see whether two tuples are identical, the checker walks every branch of every type in every method,
// but compares two uses of a box, `type Box<in out T> = { call: ... }`, by their arguments. So all that
// is large goes in a box, and is read as `Box<T>[Use]`. Inference would open a box, at a high price: keep it
// in NoInfer, in the result, or in the default of a type parameter.

/**
 * `Called`, which the checker need not even make when it erases the method. An overload that takes only
 * tuples may give its receiver for `Use`.
 * @inline
 */
export type Erasable<Use, Called, Erased> = "erased" extends Use ? Erased : Called;

/** Beside a result. Erased, the overload then promises nothing: any override meets it, and it meets no demand. */
export type UnknownIfErased<Use> = "erased" extends Use ? unknown : never;

/**
 * Every array is assignable to this type, and none is a subtype of it. The checker tries all
 * overloads by subtype before it tries any by assignability, so without this gate a catch-all
 * would take `any`, and objects that omit an optional property, from the overloads above it.
 * Inline, because declaration emit would copy a reference that has no type argument.
 * @inline
 */
export type LastResort = { readonly length: { toFixed: unknown; lastResort?: never } };

/**
 * Open when any member of `Verdict` is `string`; `Refusal` when all are "refused".
 * Unlike a conditional type, a lookup judges a type parameter by its constraint, and is open for
 * a verdict that could go either way.
 */
export type Gate<Verdict extends string, Refusal> = { [allowed: string]: unknown; refused: Refusal }[Verdict];

/**
 * `Accepted`, in a form from which the checker still infers `Value`. The argument gives `Value` its
 * whole type, and `Accepted` alone decides whether it passes. An argument sees `Accepted` as its
 * context only if `Value` has a constraint.
 * @inline
 */
export type Inferring<Value, Accepted> = Value | 0 extends unknown ? Accepted : Value;

/**
 * A conditional on a type that did not resolve gives `any`, which would open a gate. `unknown`
 * alone has no keys, so this is closed for `any` as well as for `never`, and while undecided.
 */
export type IfResolved<Verdict> = keyof Verdict extends never ? unknown : never;

/** "yes", unless a member of `T` is a type parameter or is computed from one: then it stays undecided. */
export type IsConcrete<T> = T | 0 extends unknown ? "yes" : string;

/** Open when a member of `T` is a type parameter, or is computed from one. */
export type IfGeneric<T> = Gate<T | 0 extends unknown ? "refused" : string, never>;

/**
 * Open for a union whose members are all `Member`s. Also for `never`, which a type parameter
 * is while an argument gets its context: a closed gate would wipe that context out.
 */
export type IfUnionOf<Union, Member> = IfResolved<
  [Union] extends [never] ? unknown : false extends EachIsPartOf<Union, Member> ? never : unknown
>;

/** `infer` gives the members a name of their own, so that this can be written out in place. */
type EachIsPartOf<Whole, Member> = Whole[] extends (infer Part)[]
  ? Part extends Member
    ? [Whole] extends [Part]
      ? false
      : true
    : false
  : false;

/**
 * The default of a type parameter that picks a result, and whose constraint admits `string`.
 * A default that may miss its constraint is replaced by the constraint, so where `Verdict` is
 * `unknown`, or undecided, the parameter is just that constraint, and generic code gets a plain result.
 * `InCall extends number = 0` is `0` in every call. It makes the default legal where it is declared.
 */
export type Settled<Verdict, InCall> = InCall extends unknown ? (number extends InCall ? string : Verdict) : never;

/**
 * A `this` that infers `Self` in a call, and is `any` in a polyfill and for `call`.
 * @inline
 */
export type ReceiverOf<Self, InCall> = InCall extends 0 ? Self : any;

/** `Self`, if it is a tuple. For `this`, where one conditional is cheaper than `Self & IfTuple<Self>`. */
export type OnlyTuple<Self> = false extends IsTuple<Self> ? never : Self;

/** A `this` that is open when every element is an `Element`. */
export type IfListOf<in out Element> = { call: LastResort & readonly Element[]; [erased: number]: unknown };

/** Open for tuples whose shape is known here. Closed for plain arrays and type parameters. */
export type IfTuple<List> = false extends IsTuple<List> ? never : unknown;

/** False for branded tuples and interfaces too: mapping over those would map their methods. */
export type IsTuple<List> = List extends readonly unknown[]
  ? List[number][] extends List
    ? false
    : [...List] extends List
      ? true
      : false
  : false;

/** True for `void` alone: what a callback gives that forgets to return. */
export type ReturnsNothing<Result> = unknown extends Result
  ? false
  : [Result, void] extends [void, Result]
    ? true
    : false;
