// The second argument of `map` is the callback's `this`.
// Stock: fails
// Modes: default+fewer-casts, default+extras, overlay+extras, strict+extras
declare const prices: number[];
export const gross: number[] = prices.map(function (price) { return price * this.rate; }, { rate: 1.2 });
