// A gate is the type of `this` or of a parameter that decides whether an overload takes a call.
// docs/architecture.md lists the rules that a gate must follow.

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
 * Unlike a conditional type, a lookup judges a type parameter by its constraint.
 */
export type Gate<Verdict extends string, Refusal> = { [allowed: string]: unknown; refused: Refusal }[Verdict];

/** Open for tuples whose shape is known here. Closed for plain arrays and type parameters. */
export type IfTuple<List> = false extends IsTuple<List> ? never : unknown;

/** False for branded tuples and interfaces too: mapping over those would map their methods. */
type IsTuple<List> = List extends readonly unknown[]
  ? List[number][] extends List
    ? false
    : [...List] extends List
      ? true
      : false
  : false;
