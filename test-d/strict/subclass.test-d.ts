import { expectType } from "tsd";

class Base<Item> extends Array<Item> {
  label = "";
}

// A `super` call skips the check of `this`, and an override is compared with every overload.
export class Logged<Item> extends Base<Item> {
  override toSorted(): Item[] {
    return super.toSorted();
  }
  override toReversed(): Item[] {
    return super.toReversed();
  }
  override fill(item: Item): this {
    expectType<string[]>(super.map(String));
    return super.fill(item);
  }
  static copy(words: Set<string>) {
    expectType<string[]>(super.from(words));
  }
}
