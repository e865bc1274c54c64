// `at` on a generic list gives its element type.
// Stock: passes
// Modes: every
export function last<List extends string[]>(list: List): List[number] | undefined { return list.at(-1); }
export function lastCell<Row extends { cells: number[] }>(row: Row): Row["cells"][number] | undefined { return row.cells.at(-1); }
