/**
 * An array that is both read and written, so its element type must match exactly.
 * Needs `strictFunctionTypes`.
 *
 * @example
 * declare function adopt(pets: MutableArray<Animal>): void;
 * adopt(animals); //=> compiles
 * adopt(dogs); //=> error: `adopt` could add a cat
 */
export interface MutableArray<in out T> extends Array<T> {
  // A property, because the compiler compares the parameters of a method in both directions.
  /** Appends the items and returns the new length. */
  push: (...items: T[]) => number;
}
