// Read-only lists work on both sides of concat and give a fresh mutable list.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const frozen: readonly Date[];
declare const open: Date[];
const left = frozen.concat(frozen);
const right = open.concat(frozen);
holds<Same<typeof left, Date[]>>();
holds<Same<typeof right, Date[]>>();
export {};
