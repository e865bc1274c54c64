// The parameter type read off a lookup method is still the element type.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
type Size = "s" | "m";
holds<Same<Parameters<Set<Size>["has"]>[0], Size>>();
holds<Same<Parameters<Size[]["includes"]>[0], Size>>();
export {};
