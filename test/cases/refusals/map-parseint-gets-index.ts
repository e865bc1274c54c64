// `map` hands `parseInt` the index for a radix.
// Stock: fails
// Modes: default+pitfalls, strict+pitfalls
declare const fields: string[];
// @ts-expect-error the second field is read in base 1
fields.map(parseInt);
fields.map(parseFloat);
fields.map(Number);
export {};
