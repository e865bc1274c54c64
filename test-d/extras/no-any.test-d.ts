import { expectType } from "tsd";

declare const rows: string[][];
declare const users: { id: string }[];
declare const anything: any;
declare const sets: Set<string>[];

expectType<WeakMap<WeakKey, unknown>>(new WeakMap()); // (fix)
expectType<{ [k: string]: unknown }>(Object.fromEntries(rows)); // (fix)
expectType<{ [k: string]: unknown }>(Object.fromEntries(anything)); // (fix)
expectType<[string, number][]>(Object.entries({ a: 1 }));
expectType<Map<string, number>>(new Map(users.map((user, at) => [user.id, at])));
export const counts: Map<string, number> = new Map();
sets.fill(new Set());
// @ts-expect-error a map takes two type arguments
new Map<string>();

export class Bag extends Array {}
export class Table extends Map {}
export class Names extends Set<string> {}
