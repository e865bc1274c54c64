// A list of strings is not something that visits or sorts dates.
// Stock: passes
// Modes: default+fewer-casts
declare const names: string[];
// @ts-expect-error the callback would be given strings
export const visited: Pick<readonly Date[], "forEach" | "length"> = names;
// @ts-expect-error the same, by the shape of a set
export const asSet: Pick<ReadonlySet<Date>, "forEach"> = names;
// @ts-expect-error the comparator would be given strings
export const sorted: { sort(compare: (left: Date, right: Date) => number): void } = names;
