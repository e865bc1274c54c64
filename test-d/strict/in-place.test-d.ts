import { expectType } from "tsd";

declare const entry: [string, number];
declare const route: [string, string];
declare const filled: [string, ...string[]];
declare const headed: [Date, ...string[]];
declare const tailed: [...string[], Date];
declare const match: RegExpMatchArray;

// @ts-expect-error (fix) the slots differ
entry.sort();
// @ts-expect-error (fix) the slots differ
entry.copyWithin(0, 1);
// @ts-expect-error (fix) the slots differ
entry.fill("a");
// @ts-expect-error (fix) the slots differ
headed.reverse();
// @ts-expect-error (fix) the slots differ
headed.push(new Date());
// @ts-expect-error (fix) the slots differ
tailed.push("a");
// @ts-expect-error (fix) the slots differ
tailed.reverse();
// @ts-expect-error (fix) the length is fixed
route.push("a");
// @ts-expect-error (fix) the length is fixed
route.splice(0, 1);
// @ts-expect-error (fix) the first slot is required
filled.shift();

expectType<[string, string]>(route.reverse()); // (fix)
expectType<[string, string]>(route.sort());
expectType<[string, string]>(route.fill("a"));
expectType<number>(filled.unshift("a"));
expectType<string | undefined>(match.shift());

export function generics<List extends string[], Item>(list: List, items: Item[], pair: [Item, Item]) {
  list.push("a");
  list.sort().pop();
  items.splice(0, 1, ...items.reverse());
  pair.reverse();
}

export class Stack<Item> extends Array<Item> {
  rotate(item: Item) {
    this.push(item);
    this.sort().reverse();
    return this.shift();
  }
}
