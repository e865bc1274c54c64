// Filtering by Boolean removes null and undefined from the element type.
// Stock: fails
// Modes: every
declare const stamps: (Date | null | undefined)[];
const present = stamps.filter(Boolean);
holds<Same<typeof present, Date[]>>();
export {};
