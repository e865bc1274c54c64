import { expectType } from "tsd";

declare const entry: readonly [Date, boolean, string];
declare const axes: ["x" | "y", "x" | "y"];
declare const framed: [Date, ...string[], boolean];
declare const index: number;
declare const count: number;

expectType<[Date, boolean, string]>(entry.with(2, "a")); // (fix)
expectType<[Date, number, string]>(entry.with(1, count)); // (fix)
expectType<[Date, boolean, number]>(entry.with(-1, count)); // (fix)
expectType<[Date | number, boolean | number, string | number]>(entry.with(index, count)); // (fix)
expectType<["x" | "y", "x" | "y"]>(axes.with(index, "x")); // (fix)
expectType<[string, boolean, Date]>(entry.toReversed()); // (fix)
expectType<[boolean, ...string[], Date]>(framed.toReversed()); // (fix)
expectType<["x" | "y", "x" | "y"]>(axes.toSorted()); // (fix)
expectType<Date | boolean | string>(entry.toSorted()[0]);
expectType<(Date | boolean | string)[]>(entry.slice());

declare const either: [Date, string] | [number];
expectType<[null, string] | [null]>(either.with(0, null)); // (fix)
