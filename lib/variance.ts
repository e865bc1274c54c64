// The checker treats Array as covariant whatever is written here; `in out` states the contract
// that the lint rule enforces. On Map and Set the checker enforces it.

/** @into es5: Array @only default */
export interface CovariantList<out T> {}

/** @into es5: Array @only strict */
export interface InvariantList<in out T> {}

/** @into es5: ReadonlyArray ConcatArray */
export interface ReadonlyView<out T> {}

/** @into es2015.collection: Set @only strict */
export interface InvariantSet<in out T> {}

/** @into es2015.collection: Map @only strict */
export interface InvariantMap<in out K, in out V> {}
