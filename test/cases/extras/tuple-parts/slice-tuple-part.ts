// Slicing a tuple at literal bounds gives just those slots.
// Stock: fails
// Modes: default+tuples, default+extras, overlay+extras, strict+extras
declare const order: readonly [Date, string, number];
const rest = order.slice(1);
holds<Same<typeof rest, [string, number]>>();
const front = order.slice(0, 2);
holds<Same<typeof front, [Date, string]>>();
export {};
