// A gate is the type of `this` or of a parameter that decides whether an overload takes a call.
// A `super` call skips the check of `this`, so a gate that guards the result stands on a parameter.
// Overloads are compared with their own type parameters set to `any`. A gate that also names `T`
// must then resolve, or Array stops being covariant: hence the tests for `any` that open them.
// `T` never stands in a `[T] extends [...]` test: tuples are compared member by member, gates included.

/**
 * Every array is assignable to this type, and none is a subtype of it. The checker tries all
 * overloads by subtype before it tries any by assignability, so without this gate a catch-all
 * would take `any`, and objects that omit an optional property, from the overloads above it.
 */
export type LastResort = { readonly length: { toFixed: unknown; lastResort?: never } };

/**
 * Open when any member of `Verdict` is `string`; `Refusal` when all are "refused".
 * Unlike a conditional type, a lookup judges a type parameter by its constraint.
 */
export type Gate<Verdict extends string, Refusal> = { [allowed: string]: unknown; refused: Refusal }[Verdict];

/** Open for tuples whose shape is known here. Closed for plain arrays and type parameters. */
export type IfTuple<List> = [IsTuple<List>] extends [true] ? unknown : never;

/** False for branded tuples and interfaces too: mapping over those would map their methods. */
type IsTuple<List> = List extends readonly unknown[]
  ? List[number][] extends List
    ? false
    : [...List] extends List
      ? true
      : false
  : false;
