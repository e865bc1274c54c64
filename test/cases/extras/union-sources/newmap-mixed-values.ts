// Entries of different types give a Map of their union.
// Stock: fails
// Modes: default+fewer-casts, default+extras, overlay+extras, strict+extras
const settings = new Map([["name", "tea"], ["price", 2]]);
holds<Same<typeof settings, Map<string, string | number>>>();
export {};
