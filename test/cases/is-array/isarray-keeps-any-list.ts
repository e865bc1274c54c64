// A value that is declared as a list of `any` keeps its elements.
// Stock: passes
// Modes: default, overlay, default+fewer-casts, default+extras, overlay+extras, strict+extras
export function width(input: any[] | string): number { return Array.isArray(input) ? input[0].length : 0; }
