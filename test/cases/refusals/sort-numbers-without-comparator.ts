// Without a comparator, numbers and objects are ordered as text.
// Stock: fails
// Modes: default+pitfalls, strict+pitfalls
declare const ports: number[], visits: Date[], names: string[], levels: Float32Array;
// @ts-expect-error 10 comes before 9
ports.sort();
// @ts-expect-error the same in a copy
ports.toSorted();
// @ts-expect-error ordered by the name of the weekday
visits.sort();
names.sort();
levels.sort();
ports.sort((left, right) => left - right);
export {};
