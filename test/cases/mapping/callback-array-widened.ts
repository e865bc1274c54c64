// A callback cannot take the list as a wider mutable type and add strangers to it.
// Stock: fails
// Modes: strict
declare const counts: number[];
declare function pad(item: unknown, at: number, all: (number | string)[]): void;
// @ts-expect-error
counts.forEach(pad);
export {};
