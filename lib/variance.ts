// A wider view of a mutable collection lets a wrong element in.
//
//   const pets: Set<Animal> = dogs    stock: compiles    strict: error
//
// The checker treats Array as covariant whatever is written here: `in out` states the contract that
// `check` and the lint rule enforce. On Map and Set the checker enforces it.

/** @into es5: Array @only default */
export interface CovariantList<out T> {}

/** @into es5: Array @only strict */
export interface InvariantList<in out T> {}

/** @into es5: ReadonlyArray ConcatArray */
export interface ReadonlyView<out T> {}

/** @into es2015.collection: Set @only strict invariant-collections */
export interface InvariantSet<in out T> {}

/** @into es2015.collection: Map @only strict invariant-collections */
export interface InvariantMap<in out K, in out V> {}

/** @into es2015.collection: WeakMap @only invariant-collections */
export interface InvariantWeakMap<K, in out V> {}

/**
 * Where Set is invariant, stock's `difference` would make ReadonlySet so too. An extra cannot say
 * this itself: in the overlay the compiler would check the annotation, and refuse it.
 * @into es2015.collection: ReadonlySet
 * @only replacement
 */
export interface CovariantSetView<out T> {}
