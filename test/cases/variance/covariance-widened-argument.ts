// A list cannot be passed to a function that may add a wider element to it.
// Stock: fails
// Known limit: strict
declare function addGap(list: (Date | null)[]): void;
declare const days: Date[];
// @ts-expect-error
addGap(days);
export {};
