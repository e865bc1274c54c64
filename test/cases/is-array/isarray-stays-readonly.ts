// The array test does not make a read-only list writable.
// Stock: fails
// Modes: every
declare const frozen: readonly Date[] | null;
declare const day: Date;
if (Array.isArray(frozen)) {
  // @ts-expect-error
  frozen.push(day);
}
export {};
