// The slots of a fresh sized array are not usable as any type.
// Stock: fails
// Modes: strict, default+no-any
const slots = Array(4);
// @ts-expect-error
slots[0].getTime();
export {};
