// After `filter(Boolean)` on a generic list, a reducer may return any element.
// Stock: passes
// Modes: every
export function merge<Item>(items: Item[], join: (a: Item, b: Item) => Item): Item {
  return items.filter(Boolean).reduce((held, item) => join(held, item));
}
