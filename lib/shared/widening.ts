import type { Gate } from "./gates.js";

/**
 * Closed when `Added` has an object in it and already fits `T`. The plain overload turned such a
 * call down for a key that `T` lacks, and it must go on to that error.
 */
export type IfWidens<Added, T> = Gate<
  0 extends 1 & Added ? string : ObjectsOf<Added>[] extends never[] ? string : Added[] extends T[] ? "refused" : string,
  never
>;

/**
 * The members of `T` that an object literal can be. As the context of a widening overload, they
 * give the editor its keys and keep `kind: "dot"` from widening to `string`.
 */
export type ObjectsOf<T> = T extends object ? T : never;

/**
 * `Items`, for a rest parameter, with `Context` beside it for the editor to read keys from.
 * As a bare union it would make the checker find two equal tuple types different.
 * @inline
 */
export type WithKeysOf<Items, Context> = Items | 0 extends unknown ? Items | Context[] : Items;
