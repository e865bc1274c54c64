import { expectType } from "tsd";

declare const text: string;
declare const limit: 0 | 1;
declare const branded: string & { brand: "separator" };

expectType<string[] & { 0: string }>(text.split(",", 2)); // (fix)
expectType<string[]>(text.split(",", limit));
expectType<string[]>(text.split(",", 4294967296));
expectType<string[]>(text.split(text));
expectType<string[]>(text.split(branded));
expectType<string[]>(text.split(/,/));
expectType<string | undefined>(text.split("/").pop());

export const group: { 0: number } | undefined = Object.groupBy([1], () => "all").all; // (fix)
export const groups: Map<string, number[]> = Map.groupBy([1], () => text);
export const tag = (pieces: TemplateStringsArray): { readonly 0: string } => pieces; // (fix)
