// A bare pair given to concat is spread, so the result is not a list of pairs.
// Stock: fails
// Modes: every
declare const switches: [string, boolean][];
declare const extra: [string, boolean];
// @ts-expect-error
const all: [string, boolean][] = switches.concat(extra);
export {};
