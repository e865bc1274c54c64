// An untyped callback does not make the result narrower than the elements.
// Stock: passes
// Modes: every
declare const cells: (number | null)[], pick: any;
// @ts-expect-error the result may be null
export const picked: number = cells.reduce(pick, 0);
