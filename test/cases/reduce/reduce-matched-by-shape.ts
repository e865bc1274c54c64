// A list of strings is not something that folds dates.
// Stock: passes
// Modes: default, overlay, strict
interface Foldable<Item> {
  reduce<Held>(step: (held: Held, item: Item) => Held, seed: Held): Held;
}
declare const names: string[];
declare function latest(days: Foldable<Date>): Date;
// @ts-expect-error the callback would be given strings
latest(names);
export const fits: Foldable<string> = names;
