// Reversing a pair of like values gives a pair.
// Stock: fails
// Modes: strict
declare const route: [string, string];
const back: [string, string] = route.reverse();
export {};
