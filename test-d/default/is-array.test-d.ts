import { expectType } from "tsd";

export function loose(mystery: unknown, anything: any, thing: object) {
  if (Array.isArray(mystery)) expectType<any[]>(mystery);
  if (Array.isArray(anything)) expectType<any[]>(anything);
  if (Array.isArray(thing)) expectType<any[]>(thing);
}
