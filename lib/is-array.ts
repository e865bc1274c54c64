// `arg: A | object` makes the guard legal, and leaves `A` the whole type of the argument.

/** Open when a member of `A` is certain to be a read-only array. */
type IfSomeReadonly<A> = A extends unknown[]
  ? never
  : unknown extends A
    ? never
    : A extends readonly unknown[]
      ? unknown
      : never;

/** The same, but closed for `Item | readonly Item[]`, which working code narrows to `Item[]`. */
type IfKnownReadonly<A> = 0 extends 1 & A ? never : IfSomeReadonly<A>;

/** The same, when every member of `A` is an array. */
type IfOnlyArrays<A> = [A] extends [readonly unknown[]] ? IfSomeReadonly<A> : never;

/** Open when a member of `A` is a supertype of some array, as `Iterable<Date>` is. */
type IfSomeIterable<A> = 0 extends 1 & A
  ? never
  : A extends readonly unknown[]
    ? never
    : A extends Iterable<infer E> | ArrayLike<infer E>
      ? E[] extends A
        ? unknown
        : never
      : never;

/** `any` for `unknown`, which `filter(Array.isArray)` reads; the gate keeps calls away from it. */
type ListsOf<A> = unknown extends A
  ? any[]
  : A extends readonly unknown[]
    ? A
    : A extends Iterable<infer E> | ArrayLike<infer E>
      ? E[] extends A
        ? E[]
        : never
      : never;

/** @into es5: ArrayConstructor */
export interface IsArray {
  /** A read-only array and nothing else: no narrowing, so a defensive branch is not `never`. */
  isArray<A>(this: IfOnlyArrays<A>, arg: A): boolean;
  /** A union with a read-only array. Above the last, which would make it writable. @only default */
  isArray<A>(this: IfKnownReadonly<A>, arg: A | object): arg is readonly any[];
  /** A union with a read-only array. Above the next, which would make it writable. @only strict */
  isArray<A>(this: IfSomeReadonly<A>, arg: A | object): arg is readonly unknown[];
  /** Any other value has unknown elements. @only strict */
  isArray(arg: unknown): arg is unknown[];
  /** Any other value; in the strict profile only `filter(Array.isArray)`, which reads the last. */
  isArray(arg: any): arg is any[];
}

/** @into es2015.iterable: ArrayConstructor */
export interface IsArrayOfIterable {
  /** An iterable or array-like keeps its element type. A later lib is tried first. @only strict */
  isArray<A>(this: IfSomeIterable<A>, arg: A | object): arg is object & ListsOf<A>;
}
