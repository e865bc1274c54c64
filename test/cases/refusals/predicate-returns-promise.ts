// A promise is always truthy, so an async predicate lets every element through.
// Stock: fails
// Modes: default+pitfalls, strict+pitfalls
declare const files: string[];
declare function exists(file: string): Promise<boolean>;
// @ts-expect-error keeps all
files.filter(async (file) => await exists(file));
// @ts-expect-error finds the first, whatever it is
files.find(exists);
// @ts-expect-error true for any list that is not empty
files.some((file) => exists(file));
declare const jobs: { pending?: Promise<void> }[];
jobs.filter((job) => job.pending);
export {};
