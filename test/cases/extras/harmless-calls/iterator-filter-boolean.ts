// Boolean drops the nullish values of an iterator, as it does those of a list.
// Stock: fails
// Modes: default+fewer-casts, default+extras, overlay+extras, strict+extras
declare const owners: Map<string, Date | null>;
const known = owners.values().filter(Boolean).toArray();
holds<Same<typeof known, Date[]>>();
export {};
