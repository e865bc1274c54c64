// A callback may return lists of different types from its branches.
// Stock: fails
// Modes: default+fewer-casts, default+extras, overlay+extras, strict+extras
declare const cells: boolean[], dates: Date[], labels: string[];
const mixed = cells.flatMap((dated) => (dated ? dates : labels));
holds<Same<typeof mixed, (Date | string)[]>>();
export {};
