import { expectType } from "tsd";

declare const entry: readonly [Date, boolean];
declare const filled: [Date, ...Date[]];
declare const branded: [Date, Date] & { brand: "span" };
declare const words: string[];
declare const untyped: any[];
declare const depth: number;
type Outline = (string | Outline)[];
declare const outline: Outline;

expectType<[string, string]>(entry.map(String)); // (fix)
expectType<[number, ...number[]]>(filled.map((day) => day.getTime())); // (fix)
expectType<string[]>(entry.map<string>(String));
expectType<string[]>(branded.map(String));
expectType<string[][]>(words.flatMap((word) => [[word]]));
expectType<(string | string[])[]>(words.flatMap<string[]>((word) => word.split(""))); // (fix)
expectType<(string | Outline)[]>(outline.flat(depth)); // (fix)
expectType<string>(untyped.reduceRight((all) => all, "")); // (fix)
expectType<any>(untyped.reduce((all, each) => [...all, each], []));

words.forEach((_, __, all) => expectType<readonly string[]>(all)); // (fix)
words.map((_, __, all) => expectType<readonly string[]>(all)); // (fix)
words.findLastIndex((_, __, all) => [expectType<readonly string[]>(all)]); // (fix)
words.reduce((_, word, __, all) => (expectType<readonly string[]>(all), word)); // (fix)
