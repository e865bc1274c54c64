// The accumulator takes the type of the seed, not of the nullable elements.
// Stock: fails
// Modes: every
declare const fees: (number | null)[];
const total = fees.reduce((sum, fee) => sum + (fee ?? 0), 0);
holds<Same<typeof total, number>>();
export {};
