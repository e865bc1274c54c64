// A generic one-or-many value can be normalised to a list.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
function listOf<Item>(given: Item | Item[]): Item[] {
  return Array.isArray(given) ? given : [given];
}
export {};
