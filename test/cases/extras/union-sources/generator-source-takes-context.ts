// What an inline generator yields takes its context from where the collection goes.
// Stock: passes
// Modes: default+fewer-casts, overlay+fewer-casts
export const switches: Map<string, "on" | "off"> = new Map((function* () { yield ["lamp", "on"]; })());
export const pairs: Set<[number, string]> = new Set((function* () { yield [1, "a"]; })());
export const listed: [number, string][] = Array.from((function* () { yield [1, "a"]; })());
