// `Array.isArray` leaves the elements of an `any` untyped. Vue's `ref<string | T | T[]>` holds an `any` while `T` is generic.
// Stock: passes
// Modes: default, overlay
// Known limit: strict, default+no-any
export function isChosen<Item>(chosen: { value: any }, same: (item: Item) => boolean) {
  return Array.isArray(chosen.value) && chosen.value.some(same);
}
