// A guard that holds for every slot narrows each slot of a tuple.
// Stock: fails
// Modes: every
declare const span: [Date | undefined, Date | undefined];
if (span.every((edge) => edge !== undefined)) {
  const closed: [Date, Date] = span;
}
export {};
