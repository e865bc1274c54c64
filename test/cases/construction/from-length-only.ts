// An array made from only a length holds undefined, not the expected element type.
// Stock: fails
// Modes: strict
// @ts-expect-error
const names: string[] = Array.from({ length: 2 });
export {};
