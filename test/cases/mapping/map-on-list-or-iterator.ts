// `map` can be called on a union of a list and anything else that maps.
// Stock: passes
// Modes: default+fewer-casts
type Pet = { name: string };
interface Seq<Item> {
  size: number;
  map<To>(step: (item: Item) => To): Seq<To>;
}
declare const listOrIterator: Pet[] | IteratorObject<Pet>, listOrSeq: Pet[] | Seq<Pet>;
export const names = [...listOrIterator.map((pet) => pet.name)];
export const more = listOrSeq.map((pet) => pet.name);
