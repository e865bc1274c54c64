// Map and reduce can be called on a union of list types.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const column: string[] | boolean[];
const cells = column.map((cell) => String(cell));
const width = column.reduce((sum, cell) => sum + String(cell).length, 0);
holds<Same<typeof cells, string[]>>();
holds<Same<typeof width, number>>();
export {};
