// A comparator that was written for `undefined` still compiles.
// Stock: passes
// Modes: default+fewer-casts
type Folder = { parent?: Folder };
declare const folders: (Folder | undefined)[], scores: (number | undefined)[];
folders.sort((left, right) => {
  while (left && right) [left, right] = [left.parent, right.parent];
  return left ? 1 : right ? -1 : 0;
});
declare function by<Item>(key: (item: Item) => number): (left: Item, right: Item) => number;
scores.sort(by((score) => score ?? 0));
export {};
