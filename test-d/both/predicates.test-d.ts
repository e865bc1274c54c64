import { expectType } from "tsd";

declare const mixed: (Date | 0 | 0n | "" | false | null | undefined)[];
declare const frozen: readonly (string | null)[];
declare const mysteries: unknown[];
declare const column: (string | null)[] | number[];
declare const anything: any;
declare function isText(value: unknown): value is string;

expectType<Date[]>(mixed.filter(Boolean)); // (fix)
expectType<string[]>(frozen.filter(Boolean)); // (fix)
expectType<(string | number)[]>(column.filter(Boolean)); // (fix)
expectType<Date | undefined>(mixed.find(Boolean)); // (fix)
expectType<string | undefined>(frozen.findLast(Boolean)); // (fix)
expectType<string[]>(frozen.filter(isText));
expectType<string[]>(frozen.filter((each) => each !== null));
expectType<(string | null)[]>(frozen.filter(anything));
expectType<(string | number | null)[]>(column.filter((each) => each));
expectType<unknown[]>(mysteries.filter((each) => each));
expectType<boolean>(column.some((each) => each));

export function generics<T>(list: (T | undefined)[], plain: T[]) {
  const present: NonNullable<T>[] = list.filter(Boolean); // (fix)
  const same: T[] = plain.filter(Boolean);
  return [present, same, plain.filter((each) => each), plain.some((each) => each)];
}

declare const span: readonly [string | null, string | number];
if (span.every(isText)) expectType<readonly [string, string]>(span); // (fix)

declare const trailing: [string, string?];
if (trailing.every(isText)) expectType<string>(trailing[0]);
else expectType<[string, string?]>(trailing);
if (frozen.every(isText)) expectType<readonly string[]>(frozen);
if (!frozen.every(Boolean)) expectType<readonly (string | null)[]>(frozen);

declare const branded: [string | null, string | null] & { brand: "span" };
if (branded.every(isText)) expectType<2>(branded.length);

// @ts-expect-error (fix) the list is read-only
frozen.flatMap((each, _, all) => all.push(each));
