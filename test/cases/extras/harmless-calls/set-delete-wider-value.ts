// delete takes any value that has takes: one that cannot be there just misses.
// Stock: fails
// Modes: default+fewer-casts, default+extras, overlay+extras, strict+extras
declare const open: Set<number>, port: number | undefined;
open.delete(port);
// @ts-expect-error
open.delete("80");
export {};
