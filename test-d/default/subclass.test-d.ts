import { expectType } from "tsd";

// A `super` call skips the check of `this`, and an override is compared with every overload.
export class Logged<Item> extends Array<Item> {
  override concat(...parts: (Item | ConcatArray<Item>)[]): Item[] {
    return super.concat(...parts);
  }
  override at(index: number): Item | undefined {
    expectType<Item | undefined>(super.at(0));
    return super.at(index);
  }
  override with(index: number, item: Item): Item[] {
    return super.with(index, item);
  }
  override fill(item: Item): this {
    return super.fill(item);
  }
  fold(seed: Item) {
    expectType<Item>(super.reduce((_, item) => item, seed));
  }
}
