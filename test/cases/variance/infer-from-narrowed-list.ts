// A list narrowed to an intersection still gives its element type to a generic call.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare function rest<Item>(list: readonly [Item, ...Item[]]): Item[];
declare function isFilled<Item>(list: readonly Item[]): list is readonly [Item, ...Item[]];
function dropFirst<Item>(list: Item[]): Item[] {
  if (!isFilled(list)) return [];
  const others = rest(list);
  return others;
}
export {};
