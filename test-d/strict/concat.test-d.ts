import { expectType } from "tsd";

declare const samples: readonly number[];
declare const lookalike: ConcatArray<number>;

expectType<(number | ConcatArray<number>)[]>(samples.concat(lookalike)); // (fix)
expectType<unknown[]>(Array.prototype.concat(samples)); // (fix)

export function append<Item>(list: readonly Item[], item: Item): Item[] {
  expectType<Item[]>(list.concat([item]));
  // @ts-expect-error (fix) the item may be a list
  return list.concat(item);
}
