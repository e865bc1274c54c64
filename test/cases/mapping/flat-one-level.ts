// Flattening removes exactly one level by default.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const uneven: (string | string[][])[];
const once = uneven.flat();
holds<Same<typeof once, (string | string[])[]>>();
export {};
