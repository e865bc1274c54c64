// An unconstrained item may itself be a list that concat would spread, so it must be wrapped.
// Stock: fails
// Modes: strict
function addLast<Item>(list: Item[], item: Item): Item[] {
  // @ts-expect-error
  return list.concat(item);
}
function addLastSafely<Item>(list: Item[], item: Item): Item[] {
  return list.concat([item]);
}
export {};
