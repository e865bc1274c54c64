// Reading past the end of a mapped constant tuple is rejected.
// Stock: fails
// Modes: strict, default+tuples
const shouted = (["on", "off"] as const).map((word) => word.toUpperCase());
const second: string = shouted[1];
// @ts-expect-error
shouted[2];
export {};
