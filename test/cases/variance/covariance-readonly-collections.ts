// Read-only views of sets, maps and trimmed array types stay covariant.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const sides: Set<"left" | "right">;
declare const stock: Map<string, number>;
declare const trimmed: Omit<readonly Date[], "join">;
const words: ReadonlySet<string> = sides;
const loose: ReadonlyMap<string, number | null> = stock;
const wide: Omit<readonly object[], "join"> = trimmed;
export {};
