// Filtering an untyped list by Boolean leaves it untyped.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const legacy: any[];
const kept = legacy.filter(Boolean);
holds<Same<typeof kept, any[]>>();
export {};
