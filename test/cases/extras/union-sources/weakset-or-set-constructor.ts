// A Set stands in where there is no WeakSet.
// Stock: passes
// Modes: default+fewer-casts
declare const hasWeakSet: boolean;
const Seen = hasWeakSet ? WeakSet : Set;
export const seen = new Seen<object>();
