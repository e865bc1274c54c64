import { expectType } from "tsd";

declare const column: Set<Date> | string[];
declare const table: Map<string, 1> | Map<number, 2>;
declare const pixels: Uint8Array | Float32Array;
declare const source: number[] | Set<number> | ArrayBuffer;
declare const users: { id: string }[];
declare const entry: [undefined, Date];

expectType<Set<Date | string>>(new Set(column)); // (fix)
expectType<Map<string | number, 1 | 2>>(new Map(table)); // (fix)
expectType<(Date | string)[]>(Array.from(column, (each) => each)); // (fix)
expectType<Uint8Array<ArrayBuffer>>(new Uint8Array(source)); // (fix)
expectType<number | undefined>(pixels.findLast((level) => level > 1)); // (fix)
expectType<number>(pixels.reduceRight((left, right) => left + right)); // (fix)
const ids = users.values().flatMap((user) => (user.id ? [user.id] : [1])); // (fix)
expectType<(string | number)[]>(ids.toArray()); // (fix)
expectType<number | undefined>([1, null].values().find(Boolean)); // (fix)

export const pairs: [string, number][] = users.flatMap((user) => [[user.id, 1]]);
expectType<Map<string, number>>(new Map(users.map((user, at) => [user.id, at])));
// @ts-expect-error the second slot holds no undefined
entry.fill();
// @ts-expect-error a number is no source
Array.from(null! as Set<Date> | number);

declare const scores: (number | undefined)[];
declare const dates: Set<Date> | undefined;

expectType<(number | undefined)[]>(scores.sort((left, right) => left - right)); // (fix)
expectType<WeakSet<Date>>(new WeakSet(dates)); // (fix)
// prettier-ignore
expectType<Map<string, string | number>>(new Map([["name", "tea"], ["price", 2]])); // (fix)
const wanted = { id: "a" };
users.some(function () {
  expectType<{ id: string }>(this); // (fix)
  return true;
}, wanted);
