import { expectType } from "tsd";

declare const numbers: number[];
declare const frozen: readonly number[];
declare const words: string[];
declare const word: string;
declare const anything: any;
declare const untyped: any[];
declare const mystery: unknown;
declare const nothing: never;
declare const maybe: number | undefined;
declare const maybeWords: string[] | undefined;
declare const either: string | boolean[];
declare const pair: [string, boolean];
declare const pairs: [string, boolean][];
declare const frozenPairs: readonly (readonly [string, boolean])[];
declare const bytes: Uint8Array;
declare const grid: number[][];
declare const objects: object[];
declare const column: string[] | boolean[];
declare const axes: ("x" | string[])[];

expectType<number[]>(numbers.concat());
expectType<number[]>(numbers.concat(1, [2], frozen));
expectType<number[]>(numbers.concat(anything));
expectType<number[]>(numbers.concat(untyped));
expectType<number[]>(numbers.concat(nothing));
expectType<number[]>(numbers.concat(...grid));
expectType<number[]>(frozen.concat(...numbers));
expectType<any[]>(untyped.concat(words, 1));
expectType<number[][]>(grid.concat([[1]], grid));
expectType<("x" | string[])[]>(axes.concat("x"));
expectType<(string | boolean)[]>(column.concat(word));

expectType<unknown[]>(numbers.concat(mystery)); // (fix)
expectType<(number | undefined)[]>(numbers.concat(maybe)); // (fix)
expectType<(number | string | undefined)[]>(frozen.concat(maybeWords)); // (fix)
expectType<(number | string | boolean)[]>(numbers.concat(either)); // (fix)
expectType<(number | string | boolean)[]>(numbers.concat(...pair)); // (fix)
expectType<(number | string | boolean)[]>(frozen.concat(pair)); // (fix)
expectType<(number | string)[]>(numbers.concat(word)); // (fix)
expectType<(number | Uint8Array)[]>(numbers.concat(bytes)); // (fix)
expectType<(string | number[])[]>(words.concat(grid)); // (fix)
expectType<string[]>([].concat(word, words)); // (fix)
expectType<number[]>([].concat(...grid)); // (fix)
expectType<(number | number[])[]>(grid.concat(numbers)); // (fix)
expectType<(string | boolean | [string, boolean])[]>(pairs.concat(pair)); // (fix)
expectType<(string | boolean | [string, boolean])[]>(pairs.concat(...pairs)); // (fix)
expectType<(string | boolean | readonly [string, boolean])[]>(frozenPairs.concat(pair)); // (fix)
expectType<(object | number)[]>(objects.concat(numbers)); // (fix)

export function optionalArguments(...given: [string, Date?]) {
  expectType<(number | string | Date | undefined)[]>(numbers.concat(...given)); // (fix)
}

export function generics<A, B, Word extends string, Row extends { id: number }>(as: A[], bs: B[], one: Word, row: Row) {
  expectType<(A | B)[]>(as.concat(bs)); // (fix)
  expectType<A[]>(as.concat(as));
  expectType<Word[]>([one].concat(one));
  expectType<Row[]>([row].concat(row));
}

// A value that omits an optional property is assignable to the element type, but no subtype of it.
declare const options: { name: string; size?: number }[];
declare const named: { name: string };
expectType<typeof options>(options.concat(named));

type Json = string | number | Json[] | { [key: string]: Json };
declare const documents: Json[];
expectType<Json[]>(documents.concat(documents[0], "a", [1]));
