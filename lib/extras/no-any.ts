// What nothing is known about is `unknown`, not `any`.
//
//   new Map()                stock: Map<any, any>    ours: Map<unknown, unknown>
//   Object.values(margin)    stock: any[]            ours: unknown[]
//
// The rest of this extra is shared with the strict profile: `new Array`, `fill` and `isArray`.
// `Object.fromEntries` is in from-entries.ts.
// The type parameters have no defaults, or `extends Map` would find two kinds of map.

/** @into es2015.collection: MapConstructor @only no-any */
export interface EmptyMap {
  /** No entries: the types are what the context expects, or else unknown. */
  new <K, V>(): Map<K, V>;
}

/** @into es2015.collection: WeakMapConstructor @only no-any */
export interface EmptyWeakMap {
  /** No entries: the types are what the context expects, or else unknown. */
  new <K extends WeakKey, V>(): WeakMap<K, V>;
}

/** @into es2017.object: ObjectConstructor @only no-any */
export interface ObjectContents {
  /** A record or a list. It comes before the next, which would accept it. */
  values<T>(o: { [s: string]: T } | ArrayLike<T>): T[];
  /** Any other object may hold more than its type declares. */
  values(o: {}): unknown[];
  /** A record or a list. It comes before the next, which would accept it. */
  entries<T>(o: { [s: string]: T } | ArrayLike<T>): [string, T][];
  /** Any other object may hold more than its type declares. */
  entries(o: {}): [string, unknown][];
}
