// The array test can be handed to filter as a type guard.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const cells: (string[] | "pending" | undefined)[];
const inferred = cells.filter(Array.isArray);
const explicit = cells.filter<string[]>(Array.isArray);
holds<Same<typeof inferred, string[][]>>();
export {};
