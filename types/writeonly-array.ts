/**
 * An array that is only added to, so an array of any wider element type will do.
 * Needs `strictFunctionTypes`.
 *
 * @example
 * declare function addDog(pets: WriteonlyArray<Dog>): void;
 * addDog(animals); //=> compiles
 * addDog(puppies); //=> error: not every dog is a puppy
 */
export interface WriteonlyArray<in T> {
  /** The number of elements. */
  readonly length: number;
  /** Appends the items and returns the new length. */
  push: (...items: T[]) => number;
  /** Inserts the items at the start and returns the new length. */
  unshift: (...items: T[]) => number;
}
