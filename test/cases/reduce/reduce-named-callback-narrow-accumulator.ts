// A reducer that returns null must also accept null as its accumulator.
// Stock: passes
// Modes: every
const readings: (number | null)[] = [null, 2];
const step = (sum: number, reading: number | null) => (reading === null ? null : Number(sum.toFixed(1)) + reading);
// @ts-expect-error `step` is handed its own null
export const total = readings.reduce(step, 0);
