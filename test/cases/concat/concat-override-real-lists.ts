// An override of `concat` may take items and real lists.
// Stock: fails
// Modes: default
export class Trail<Item> extends Array<Item> {
  override concat(...parts: (Item | readonly Item[])[]): Item[] {
    return parts.length > 0 ? [] : [...this];
  }
}
