// Most Sets and Maps are made from a list. Stock takes it for an Iterable, and works the element
// type out through the list's iterator, which costs more than all else in the call.

/** A rest parameter. Closed by its length, an overload stays out of the error message. */
export type UnlessInferred<T> = unknown extends T ? [never] : [];

/**
 * Infers from a list alone. A call inside the argument is resolved once, in the first overload that is
 * tried, so any other source must find stock's context here.
 * @inline
 */
export type ListOf<T> = readonly T[] | NoInfer<Iterable<T>>;

/** @into es2015.iterable: SetConstructor */
export interface SetFromList {
  /** A list. It takes no call of its own, and only spares the next its cost. Workload: everyday @only default */
  new <T>(values: ListOf<T>, ...none: UnlessInferred<T>): Set<T>;
  /** Any other source. @only default */
  new <T>(iterable?: Iterable<T> | null): Set<T>;
}

/** @into es2015.iterable: MapConstructor */
export interface MapFromList {
  /** No entries. @only default */
  new (): Map<any, any>;
  /** A list. It takes no call of its own, and only spares the next its cost. Workload: everyday @only default */
  new <K, V>(entries: ListOf<readonly [K, V]>, ...none: UnlessInferred<K>): Map<K, V>;
  /** Any other source. @only default */
  new <K, V>(iterable?: Iterable<readonly [K, V]> | null): Map<K, V>;
}
