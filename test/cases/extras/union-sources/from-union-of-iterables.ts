// Array.from copies whichever of two iterables it is given.
// Stock: fails
// Modes: default+fewer-casts, default+extras, overlay+extras, strict+extras
declare const column: Set<Date> | Set<string>;
const copy = Array.from(column);
const cells: (Date | string)[] = copy;
// @ts-expect-error
const dates: Date[] = copy;
export {};
