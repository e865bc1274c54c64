// The third callback parameter of a read-only list is read-only in flatMap too.
// Stock: fails
// Modes: every
declare const frozen: readonly string[];
// @ts-expect-error
frozen.flatMap((word, at, all) => all.push(word));
export {};
