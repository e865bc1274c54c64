import { expectType } from "tsd";

export function unions(width: number | readonly number[], pair: readonly [1, 2] | null, both: string | string[] | readonly Date[]) {
  if (Array.isArray(width)) expectType<readonly number[]>(width); // (fix)
  if (!Array.isArray(width)) expectType<number>(width); // (fix)
  if (Array.isArray(pair)) expectType<readonly [1, 2]>(pair); // (fix)
  if (Array.isArray(both)) expectType<string[] | readonly Date[]>(both); // (fix)
  if (!Array.isArray(both)) expectType<string>(both); // (fix)
}

export function writable(given: string | string[]) {
  if (Array.isArray(given)) expectType<string[]>(given);
  else expectType<string>(given);
}

export function defensive(list: readonly Date[]) {
  if (!Array.isArray(list)) expectType<readonly Date[]>(list);
  if (Array.isArray(list)) expectType<readonly Date[]>(list); // (fix)
}

export function generic<Item>(given: string | readonly Item[]) {
  if (Array.isArray(given)) expectType<readonly Item[]>(given); // (fix)
}

const { isArray } = Array;
export function detached(width: number | readonly number[]) {
  if (!isArray(width)) expectType<number>(width); // (fix)
}
