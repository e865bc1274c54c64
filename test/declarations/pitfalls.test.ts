import { describe, expect, test } from "vitest";
import { analyseFiles } from "../../conformance/support/in-process.js";
import { EXTRAS } from "../../src/extras.js";
import { projectRoot } from "../../src/generate/releases.js";
import { compileFiles, errorsOf, RELEASES, useWorkspace } from "../support/compilers.js";

const workspace = useWorkspace();

const PRELUDE = `declare const ports: number[], names: string[], rows: { id: 1 }[], frozen: readonly number[], count: number | undefined;
declare function exists(name: string): Promise<boolean>; export {};`;

const PREDICATES = ["filter", "find", "findLast", "findIndex", "findLastIndex", "some", "every"];

/** Each bug, with the advice that its error must hold. */
const BUGS = [
  ...["ports.sort()", "frozen.toSorted()", "rows.sort()"].map((call) => [call, "10 comes before 9: pass one"]),
  ...PREDICATES.map((name) => [`names.${name}(exists)`, "always truthy: await the results first"]),
  ...PREDICATES.map((name) => [`names.${name}((name) => { void name; })`, "return the result of the test"]),
  ...["[]", "new Set()", "new Map()"].map((value) => [`Array(3).fill(${value})`, "write Array.from({ length }"]),
  ["new Array<number[]>(3).fill(ports, 1)", "write Array.from({ length }"],
  ...["map(parseInt)", "map(Number.parseInt)", "flatMap(parseInt)"].map((call) => [
    `names.${call}`,
    "parseInt(text, 10)",
  ]),
  ["rows.join()", "map the elements to strings first"],
  ...["splice", "toSpliced"].map((name) => [`names.${name}(1, count)`, "write count ?? list.length"]),
];

const CORRECT = `${PRELUDE}
enum Colour { Red = "red" }
class Money { toString() { return "1"; } }
declare const ids: (string & { brand: 1 })[], colours: Colour[], loose: any[], prices: Money[], bytes: Uint8Array;
ids.sort(); colours.toSorted(); loose.sort(); loose.join(); prices.join(); bytes.sort();
Object.entries({ a: 1 }).sort();
[new Error()].join(); [[1]].join(); [new Date()].join();
Array.prototype.sort.call(ports, () => 0);
names.map(Number); names.map((text) => parseInt(text, 10));
export const generic = <T, R>(list: T[], item: T, test: (item: T) => R, order?: (a: T, b: T) => number) => [
  list.sort(), list.sort(order), list.join(), list.fill(item), list.filter(test), list.some(test),
];
export class Own<T> extends Array<T> {
  override sort(order?: (a: T, b: T) => number): this { return super.sort(order); }
  override join(separator?: string): string { return super.join(separator); }
  override fill(value: T, start?: number, end?: number): this { return super.fill(value, start, end); }
  override splice(start: number, count?: number, ...items: T[]): T[] { return super.splice(start, count ?? 0, ...items); }
  override some(test: (value: T, index: number, all: T[]) => unknown): boolean { return super.some(test); }
}`;

describe.each(RELEASES)("on %s", (release) => {
  describe("refused-call", () => {
    const bugs = [...BUGS.map(([call]) => `${call};`), PRELUDE].join("\n");
    const linesIn = async (files, options) =>
      (await analyseFiles(release, files, { kinds: ["refused-call"], options })).findings.map(
        ({ file, line }) => `${file}:${line}`,
      );

    test("reports each bug on stock, and none of the look-alikes", async () => {
      expect(await linesIn({ "bugs.ts": bugs, "correct.ts": CORRECT })).toEqual(
        BUGS.map((_, at) => `bugs.ts:${at + 1}`),
      );
    });

    test("leaves them to the compiler where the extra is in use", async () => {
      const types = [`${projectRoot}/dist/libs/ts${release}/pitfalls/esnext.d.ts`];
      expect(await linesIn({ "bugs.ts": bugs }, { noLib: true, lib: undefined, types })).toEqual([]);
    });
  });

  describe.each([
    ["default", []],
    ["strict", []],
    ["default", EXTRAS],
  ])("%s with pitfalls and %j", (variant, others) => {
    const run = (name, text) =>
      compileFiles(workspace, release, variant, [workspace.write(name, text)], { extras: [...others, "pitfalls"] });

    test("each bug is refused, with what to write", async () => {
      const { diagnostics } = await run("bugs.ts", [...BUGS.map(([call]) => `${call};`), PRELUDE].join("\n"));
      const isAdvised = ([, advice], at) =>
        diagnostics.some(({ line, message }) => line === at + 1 && message.includes(advice));
      expect(BUGS.filter((bug, at) => !isAdvised(bug, at))).toEqual([]);
    });

    test("their correct look-alikes compile", async () => {
      // Strict mode makes a callback's third parameter read-only, with or without pitfalls.
      const correct = variant === "strict" ? CORRECT.replace("all: T[]", "all: readonly T[]") : CORRECT;
      expect(errorsOf(workspace, await run("correct.ts", correct))).toEqual([]);
    });
  });
});
