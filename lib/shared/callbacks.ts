// Written out in place by the generator, so that hovers read as they do on the stock lib.

/**
 * The array that a callback is handed. Writable only on Array in the default profile.
 * @placeholder
 */
export type Receiver<T> = readonly T[];

/**
 * `S[]` on Array, `readonly S[]` on ReadonlyArray.
 * @placeholder
 */
export type SameMutability<S> = readonly S[];

/** @inline */
export type Visitor<T, Result> = (value: T, index: number, array: Receiver<T>) => Result;

/** @inline */
export type Guard<T, S extends T> = (value: T, index: number, array: Receiver<T>) => value is S;

/** @inline */
export type Reducer<T, Previous, Next> = (
  previousValue: Previous,
  currentValue: T,
  currentIndex: number,
  array: Receiver<T>,
) => Next;
