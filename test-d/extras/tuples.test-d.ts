import { expectType } from "tsd";

declare const order: readonly [Date, string, number];
declare const headed: [string, ...number[]];
declare const index: number;
declare const maybe: 1 | undefined;
declare const text: string;

expectType<[number]>(order.slice(-1)); // (fix)
expectType<[Date, string]>(order.slice(-5, -1)); // (fix)
expectType<[]>(order.slice(2, 1)); // (fix)
expectType<number[]>(headed.slice(1)); // (fix)
expectType<(Date | string | number)[]>(order.slice(index));
expectType<(string | number)[]>(headed.slice(2));
// @ts-expect-error the bound may be missing
export const rest: [string, number] = order.slice(maybe);

expectType<[Date]>(order.toSpliced(1)); // (fix)
expectType<[Date, boolean, null, number]>(order.toSpliced(1, 1, index > 0, null)); // (fix)
expectType<Promise<[string, string, string]>>(Promise.all(order.map(async () => text))); // (fix)

expectType<{ a: number; b: string }>(
  Object.fromEntries([
    ["a", index],
    ["b", text],
  ]),
); // (fix)
expectType<{ [k: string]: number }>(
  Object.fromEntries([
    [text, 1],
    ["b", 2],
  ]),
);
expectType<{ [k: string]: number }>(Object.fromEntries([text].map((key) => [key, 1])));
export const lights: Record<string, "red" | "amber"> = Object.fromEntries([text].map((key) => [key, "red"]));
expectType<[start?: number | undefined, end?: number | undefined]>(null! as Parameters<string[]["slice"]>);

export function variadic<Given extends unknown[]>(all: [...Given, Date]) {
  expectType<(Date | Given[number])[]>(all.slice(0, -1));
}
