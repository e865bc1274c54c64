// Dropping missing rows by flatMap keeps the row type.
// Stock: passes
// Modes: default, overlay, strict
export const present = <Row extends { id: string }>(rows: (Row | undefined)[]): Row[] => rows.flatMap((row) => row ?? []);
