// After a pop the last slot of a fixed tuple is gone.
// Stock: fails
// Modes: strict
declare const span: [Date, Date];
// @ts-expect-error
span.pop(); span[1].getTime();
export {};
