// Spreading generic chunks into an empty literal's concat gives a flat list.
// Stock: fails
// Modes: every
function unchunk<Item>(chunks: Item[][]): Item[] {
  return [].concat(...chunks);
}
export {};
