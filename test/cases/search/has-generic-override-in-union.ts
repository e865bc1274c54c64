// `has` can be called on a union in which one member makes it generic.
// Stock: passes
// Modes: default, overlay, strict
interface Registry extends Map<string, number> {
  has<Key extends string>(key: Key): boolean;
}
declare const store: Registry | Map<string, number>;
export const known: boolean = store.has("tea");
