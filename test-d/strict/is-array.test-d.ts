import { expectType } from "tsd";

export function loose(mystery: unknown, anything: any, thing: object, source: Iterable<Date> | null, like: ArrayLike<Date>) {
  if (Array.isArray(mystery)) expectType<unknown[]>(mystery); // (fix)
  if (Array.isArray(anything)) expectType<unknown[]>(anything); // (fix)
  if (Array.isArray(thing)) expectType<unknown[]>(thing); // (fix)
  if (Array.isArray(source)) expectType<Date>(source[0]); // (fix)
  if (Array.isArray(like)) expectType<Date | undefined>(like.pop()); // (fix)
}

export function keepsOtherMembers(given: Iterable<Date> | number[] | string) {
  if (Array.isArray(given)) expectType<Date | number>(given[0]); // (fix)
}

export function generic<Item>(given: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(given) ? given : [given]; // (fix)
}
