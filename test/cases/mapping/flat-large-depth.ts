// A depth beyond the nesting gives the leaves.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const cube: Date[][][];
const days = cube.flat(30);
holds<Same<typeof days, Date[]>>();
export {};
