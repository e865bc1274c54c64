// A tuple of known pairs gives an object with just those keys and values.
// Stock: fails
// Modes: default+tuples, default+extras, overlay+extras, strict+extras
declare const fields: readonly [readonly ["title", string], readonly ["year", number]];
const film = Object.fromEntries(fields);
holds<Same<typeof film, { title: string; year: number }>>();
export {};
