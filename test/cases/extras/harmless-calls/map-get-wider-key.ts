// `get` may be asked about any key that could be there, as `has` may.
// Stock: fails
// Known limit: default+fewer-casts, default+extras, overlay+extras, strict+extras
declare const rates: Map<"eur" | "usd", number>, code: string;
const rate = rates.get(code);
holds<Same<typeof rate, number | undefined>>();
// @ts-expect-error a misspelt key
rates.get("eru");
// @ts-expect-error a key of another type
rates.get(1);
export {};
