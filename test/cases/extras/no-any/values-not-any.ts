// An object typed by an interface may hold more than it declares, so its values are unknown.
// Stock: fails
// Modes: default+no-any, default+extras, overlay+extras, strict+extras
interface Margin { top: number; left: number }
declare const margin: Margin;
const sides = Object.values(margin);
holds<Same<typeof sides, unknown[]>>();
for (const [, side] of Object.entries(margin)) holds<Same<typeof side, unknown>>();
export {};
