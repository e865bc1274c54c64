// Joining plain objects prints no data.
// Stock: fails
// Modes: default+pitfalls, strict+pitfalls
declare const folders: { path: string }[], depths: number[], names: (string | undefined)[];
// @ts-expect-error each element prints as the same placeholder
folders.join(", ");
depths.join(".");
names.join(" ");
export {};
