// An iterable found to be an array keeps its element type.
// Stock: fails
// Modes: strict, default+no-any
declare const source: Iterable<Date>;
if (Array.isArray(source)) {
  const first = source[0];
  holds<Same<typeof first, Date>>();
}
export {};
