// In generic code, a needle unrelated to the element type is an error.
// Stock: passes
// Modes: every
// @ts-expect-error the list was passed for the item
export const overlaps = <Item>(left: Item[], right: Item[]) => left.includes(right);
// @ts-expect-error an index was passed for the item
export const place = <Item>(list: Item[], index: number) => list.indexOf(index);
