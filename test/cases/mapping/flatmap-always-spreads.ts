// A list returned by the callback is always spread, whatever type is asked for.
// Stock: fails
// Modes: strict
declare const lines: string[];
// @ts-expect-error
const rows: string[][] = lines.flatMap<string[]>((line) => line.split(","));
export {};
