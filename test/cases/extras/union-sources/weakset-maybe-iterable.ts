// A WeakSet is built from an iterable that may be missing, as a Set is.
// Stock: fails
// Modes: default+fewer-casts, default+extras, overlay+extras, strict+extras
declare const seen: Iterable<Date> | undefined;
const marks = new WeakSet(seen);
holds<Same<typeof marks, WeakSet<Date>>>();
export {};
