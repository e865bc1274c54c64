// Splitting at a non-empty separator gives at least one piece; at an empty one it may give none.
// Stock: fails
// Modes: default+non-empty, default+extras, overlay+extras, strict+extras
declare const address: string;
const pieces: { readonly 0: string } = address.split("@");
// @ts-expect-error
const letters: { readonly 0: string } = address.split("");
export {};
