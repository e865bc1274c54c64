// The array test splits a value-or-read-only-list union in both branches.
// Stock: fails
// Modes: every
declare const width: number | readonly number[];
if (Array.isArray(width)) {
  holds<Same<typeof width, readonly number[]>>();
} else {
  holds<Same<typeof width, number>>();
}
export {};
