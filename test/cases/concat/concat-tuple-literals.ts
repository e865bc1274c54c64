// Pair literals inside a list argument are read as pairs.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const scores: [string, number][];
const all = scores.concat([["ann", 3], ["bo", 5]]);
holds<Same<typeof all, [string, number][]>>();
export {};
