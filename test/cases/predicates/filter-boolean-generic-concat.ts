// A generic list that went through filter(Boolean) still takes an item of its own type.
// Stock: passes
// Modes: default, overlay
export const withLast = <Item>(list: Item[], last: Item): Item[] => list.filter(Boolean).concat(last);
