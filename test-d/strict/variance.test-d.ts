declare const byName: Map<"a", number>;

// @ts-expect-error (fix) a wider key could be added
export const widerKeys: Map<string, number> = byName;
export const untyped: Map<any, any> = byName;
export const view: ReadonlyMap<string, number | null> = byName;
