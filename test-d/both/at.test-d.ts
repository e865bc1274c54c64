import { expectType } from "tsd";

declare const entry: [Date, boolean, string];
declare const frozen: readonly [Date, boolean];
declare const optional: [Date, string?];
declare const filled: [Date, ...string[]];
declare const framed: [Date, ...string[], boolean];
declare const either: [Date, string] | [number, boolean, null];
declare const branded: [Date, string] & { brand: "entry" };
declare const months: ["jan", 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
declare const edge: 0 | -1;
declare const index: number;

expectType<boolean>(entry.at(1)); // (fix)
expectType<string>(entry.at(-1)); // (fix)
expectType<Date>(entry.at(-3)); // (fix)
expectType<undefined>(entry.at(3)); // (fix)
expectType<undefined>(entry.at(-4)); // (fix)
expectType<"jan">(months.at(-12)); // (fix)
expectType<undefined>(months.at(-13)); // (fix)
expectType<Date | string>(entry.at(edge)); // (fix)
expectType<boolean>(frozen.at(-1)); // (fix)
expectType<string | undefined>(optional.at(1)); // (fix)
expectType<Date>(filled.at(0)); // (fix)
expectType<string | undefined>(filled.at(1)); // (fix)
expectType<Date | string>(filled.at(-1)); // (fix)
expectType<boolean>(framed.at(-1)); // (fix)
expectType<Date | string>(framed.at(-2)); // (fix)
expectType<string | null>(either.at(-1)); // (fix)

expectType<Date | string | undefined>(filled.at(-2));
expectType<Date | string | undefined>(filled.at(-100));
expectType<Date | string | undefined>(optional.at(-2));
expectType<Date | boolean | undefined>(frozen.at(index));
expectType<Date | boolean | undefined>(frozen.at(0.5));
expectType<Date | string | undefined>(branded.at(-1));

export function generics<List extends readonly [string, ...string[]], Index extends number, A>(list: List, at: Index, pair: [A, Date]) {
  expectType<string | undefined>(list.at(0));
  expectType<Date | boolean | undefined>(frozen.at(at));
  expectType<A>(pair.at(0)); // (fix)
  expectType<A>(pair.at(-2)); // (fix)
}

declare const lookalike: ArrayLike<Date>;
declare const textOrList: string | Date[];
Array.prototype.at.call(lookalike, 0);
expectType<string | Date | undefined>(textOrList.at(0));
Array.prototype.at = function (index: number) {
  return this.slice(index)[0];
};

export function ofGenericLists<List extends string[], Rest extends number[]>(list: List, spread: [...Rest, Date]) {
  const last: List[number] | undefined = list.at(-1);
  const first: Rest[number] | Date | undefined = spread.at(0);
  return [last, first];
}
