// An empty Map as the seed of reduce takes its type from the annotated result.
// Stock: passes
// Modes: default, overlay, default+fewer-casts, default+extras, overlay+extras, strict+extras
declare const words: string[];
export const counts: Map<string, number> = words.reduce((held, word) => held.set(word, 1), new Map());
