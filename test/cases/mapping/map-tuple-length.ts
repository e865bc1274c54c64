// Mapping a pair gives a pair.
// Stock: fails
// Modes: strict, default+tuples
declare const span: [Date, Date];
const millis: [number, number] = span.map((edge) => edge.getTime());
export {};
