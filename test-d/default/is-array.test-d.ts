import { expectType } from "tsd";

export function loose(mystery: unknown, anything: any, thing: object) {
  if (Array.isArray(mystery)) expectType<any[]>(mystery);
  if (Array.isArray(anything)) expectType<any[]>(anything);
  if (Array.isArray(thing)) expectType<any[]>(thing);
}

export function ensure<Item>(given: Item | readonly Item[]): Item[] {
  return Array.isArray(given) ? given : [given as Item];
}
