// A generic item, or one-or-many of it, can be appended to a list of its type.
// Stock: passes
// Modes: default, overlay, default+fewer-casts
// Known limit: strict
function append<Item>(list: Item[], item: Item): Item[] {
  return list.concat(item);
}
function listOf<Item>(given: Item | Item[]): Item[] {
  return ([] as Item[]).concat(given);
}
export {};
