export type { Flatten } from "./flatten.js";
export type { MutableArray } from "./mutable-array.js";
export type { WriteonlyArray } from "./writeonly-array.js";
