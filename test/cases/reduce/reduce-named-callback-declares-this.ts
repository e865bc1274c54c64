// A reducer that cannot take what it returns is refused, with a `this` or without.
// Stock: passes
// Modes: default, overlay, strict
declare const prices: (number | null)[];
function keepLast(this: void, held: number, price: number | null) {
  return held.toFixed() === "0" ? price : held;
}
// @ts-expect-error `held` can be null
prices.reduce(keepLast, 0);
export {};
