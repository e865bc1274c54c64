// A `thisArg` does not cost the callback's result its context.
// Stock: passes
// Modes: default+fewer-casts
export class Catalogue {
  rate = 1.2;
  index(goods: { name: string; price: number }[]) {
    const gross = new Map(goods.map((good) => [good.name, good.price * this.rate], this));
    const record = Object.fromEntries(goods.map((good) => [good.name, good.price * this.rate], this));
    holds<Same<typeof record, { [name: string]: number }>>();
    return gross;
  }
}
