// A predicate that returns nothing is rejected, because it would drop every element.
// Stock: fails
// Modes: strict
declare const words: string[];
// @ts-expect-error
words.filter((word) => { word.startsWith("a"); });
export {};
