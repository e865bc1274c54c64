import { expectType } from "tsd";

declare const size: number;
declare const entry: readonly [Date, string];
declare const like: ArrayLike<Date>;

expectType<unknown[]>(new Array(size)); // (fix)
expectType<unknown[]>(Array()); // (fix)
expectType<number[]>(Array(size).fill(0)); // (fix)
expectType<unknown[]>(Array(size).fill(0, 1)); // (fix)
expectType<unknown[]>(Array.prototype.slice.call(like)); // (fix)
expectType<undefined[]>(Array.from({ length: size })); // (fix)
expectType<[Date, string]>(Array.from(entry)); // (fix)

expectType<string[]>(new Array<string>(size));
expectType<string[]>(new Array("a", "b"));
expectType<number[]>(Array.from([1, 2]));
expectType<Date[]>(Array.from(like));
expectType<string[]>(Array.from("ab"));
expectType<number[]>(Array.from({ length: size }, (_, at) => at));
export const grid: number[][] = new Array(size).fill([]);
