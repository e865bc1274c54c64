// Slicing a tuple with no bounds copies every slot.
// Stock: fails
// Modes: default+tuples, default+extras, overlay+extras, strict+extras
declare const spot: readonly [string, number];
const twin = spot.slice();
holds<Same<typeof twin, [string, number]>>();
export {};
