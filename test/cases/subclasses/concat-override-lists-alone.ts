// An override of `concat` may take lists alone.
// Stock: passes
// Modes: default, overlay
export class Trail<Item> extends Array<Item> {
  override concat(...parts: ConcatArray<Item>[]): Item[] {
    return parts.length > 0 ? [] : [...this];
  }
}
