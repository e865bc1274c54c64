declare const words: readonly string[];
declare function log(word: string): void;

// @ts-expect-error (fix) returns nothing
words.some(log);
// @ts-expect-error (fix) returns nothing
words.every(() => {});
// @ts-expect-error (fix) returns nothing
words.find(log);
// @ts-expect-error (fix) returns nothing
words.findLast(log);
// @ts-expect-error (fix) returns nothing
words.findIndex(log);

words.filter((word) => {
  if (word) return true;
});
export {};
