// A narrow seed types the accumulator, and a callback may still return an element.
// Stock: fails
// Modes: every
declare const fees: (number | null)[], names: (string | undefined)[];
export const total: number = fees.reduce((sum, fee) => sum + (fee ?? 0), 0);
export const first: string | undefined = names.reduce((found, name) => found || name, "");
