import { expectType } from "tsd";

export function append<Item>(list: readonly Item[], item: Item, more: Item | Item[], like: ConcatArray<Item>) {
  expectType<Item[]>(list.concat(item));
  expectType<Item[]>(list.concat(more, like));
}
expectType<(number | ConcatArray<number>)[]>([] as Parameters<number[]["concat"]>);
