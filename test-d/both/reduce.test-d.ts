import { expectType } from "tsd";

declare const fees: (number | null)[];
declare const cells: readonly (string | number)[];
declare const names: (string | undefined)[];
declare const mysteries: unknown[];
declare const pages: (string[] | null)[];
declare const rows: { id: number; note?: string }[];
declare const shapes: ({ kind: "dot" } | { kind: "line"; length: number })[];
declare const levels: ("low" | "high" | null)[];
declare const anything: any;

expectType<number>(fees.reduceRight((sum, fee) => sum + (fee ?? 0), 0)); // (fix)
expectType<number>(cells.reduce((sum, cell) => sum + Number(cell), 0)); // (fix)
expectType<string>(names.reduce((all, name) => all.concat(name ?? ""), "")); // (fix)
expectType<"low" | "high">(levels.reduce((last, level) => level ?? last, "low")); // (fix)
expectType<number>(mysteries.reduce((count) => count + 1, 0)); // (fix)
expectType<string[]>(pages.reduce((all, page) => all.concat(page ?? []), [])); // (fix)
expectType<Map<string, unknown>>(mysteries.reduce((all, each) => all.set("k", each), new Map<string, unknown>())); // (fix)

expectType<string | undefined>(names.reduce((first, name) => first || name, ""));
expectType<number | null>(fees.reduce((_, fee) => fee, 0));
expectType<number | null>(fees.reduce((best, fee) => (best === null ? fee : best), null));
expectType<number | null>(fees.reduce((best) => best));
expectType<number | null>(fees.reduce<number | null>((best) => best, 0));
expectType<string>(fees.reduce((all, fee) => all + String(fee), ""));
expectType<any>(fees.reduce((all) => all, anything));
expectType<(typeof rows)[number]>(rows.reduce((best, row) => (best.note ? best : row), { id: 0 }));
expectType<(typeof shapes)[number]>(shapes.reduce((best, each) => (best.kind === "line" ? best : each), { kind: "dot" }));

interface Animal {
  age: number;
}
declare const animals: Animal[];
declare const dog: Animal & { bark(): void };
expectType<Animal>(animals.reduce((oldest, each) => (each.age > oldest.age ? each : oldest), dog));

declare const steps: ((value: number) => number)[];
expectType<(value: number) => number>(steps.reduce((all, step) => (value) => step(all(value)), Math.abs));

export function fold<T>(list: T[], seed: T, join: (left: T, right: T) => T) {
  expectType<T>(list.reduce(join, seed));
  expectType<T>(list.reduce((left, right) => join(left, right), seed));
  expectType<T[]>(list.reduce((all, each) => [...all, each], [] as T[]));
}

// @ts-expect-error the callback is handed its own null
fees.reduce((sum: number, fee: number | null) => (sum > 0 ? fee : sum), 0);
declare function print(text: string): void;
// @ts-expect-error it forgets to return
mysteries.reduce((sum) => print(sum.toFixed()), 0);
// @ts-expect-error a misspelt key in the seed
shapes.reduce((best, each) => (anything ? best : each), { kind: "dot", lenght: 1 });
