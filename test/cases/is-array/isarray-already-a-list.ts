// Testing a value that is already a generic read-only list leaves its elements usable.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
type Row<Doc> = Doc extends { id: unknown } ? Doc : Doc & { id?: string };
declare function save<Doc>(rows: readonly { row: Row<Doc> }[]): void;
function saveAll<Doc>(rows: readonly Row<Doc>[]) {
  if (!Array.isArray(rows)) throw new Error("expected a list");
  save<Doc>(rows.map((row) => ({ row })));
}
export {};
