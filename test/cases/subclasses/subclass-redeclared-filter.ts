// An interface may restate filter with a narrower result type.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
interface Live<Item> extends Array<Item> {
  refresh(): void;
  filter<Sub extends Item>(test: (item: Item, at: number, all: Item[]) => item is Sub, self?: any): Live<Sub>;
  filter(test: (item: Item, at: number, all: Item[]) => unknown, self?: any): Live<Item>;
}
export {};
