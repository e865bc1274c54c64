// In generic code, a needle that can match is accepted.
// Stock: fails
// Modes: every
export const isOneOf = <Name extends string>(names: readonly Name[], text: string) => names.includes(text);
export const holdsMaybe = <Item>(list: Item[], item: Item | undefined) => list.includes(item);
export const isSide = <Key extends string>(sides: ("left" | "right")[], key: Key) => sides.includes(key);
export const hasIndex = <Name extends string>(names: readonly Name[]) => names.includes("index");
export const isKnown = <Name extends string>(names: Set<Name>, text: string) => names.has(text);
