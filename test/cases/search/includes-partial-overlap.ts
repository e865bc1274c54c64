// A needle that only overlaps the element type is allowed, and a disjoint one is not.
// Stock: fails
// Modes: every
declare const warm: ("red" | "amber")[];
declare const maybeWarm: "amber" | "green";
declare const cold: "blue" | "green";
warm.includes(maybeWarm);
// @ts-expect-error
warm.includes(cold);
export {};
