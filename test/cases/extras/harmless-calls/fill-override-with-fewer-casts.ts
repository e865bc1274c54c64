// A subclass may override `fill` with the stock signature.
// Stock: passes
// Modes: default+fewer-casts
export class Watched<Item> extends Array<Item> {
  override fill(value: Item, start?: number, end?: number): this {
    return super.fill(value, start, end);
  }
}
