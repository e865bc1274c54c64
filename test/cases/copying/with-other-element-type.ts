// Replacing a slot with another type widens the copy.
// Stock: fails
// Modes: every
declare const seats: string[];
const freed = seats.with(0, null);
holds<Same<typeof freed, (string | null)[]>>();
export {};
