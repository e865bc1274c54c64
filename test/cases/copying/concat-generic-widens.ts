// In generic code, a value of another type widens the copy.
// Stock: fails
// Modes: every
export const join = <Left, Right>(left: Left[], right: Right[]): (Left | Right)[] => left.concat(right);
export const blank = <Item>(list: Item[]): (Item | null)[] => list.with(0, null);
