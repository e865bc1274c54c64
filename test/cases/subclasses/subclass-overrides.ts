// A subclass may override methods with the signatures the standard lib has today.
// Stock: passes
// Modes: default, overlay, default+fewer-casts
// Known limit: strict
class Logged<Item> extends Array<Item> {
  override concat(...parts: (Item | ConcatArray<Item>)[]): Item[] { return [...this]; }
  override includes(needle: Item, from?: number): boolean { return super.includes(needle, from); }
  override map<Out>(step: (item: Item, at: number, all: Item[]) => Out, self?: any): Out[] { return super.map(step, self); }
  override reverse(): Item[] { return super.reverse(); }
}
export {};
