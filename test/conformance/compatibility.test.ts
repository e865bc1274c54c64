import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { EXTRAS } from "../../src/extras.js";
import { compileFiles, errorsOf, RELEASES, useWorkspace } from "../support/compilers.js";

const workspace = useWorkspace();
const VARIANTS = ["default", "strict", "overlay"];

const library = workspace.write(
  "library.ts",
  `export const join = <A, B>(list: A[], more: B) => list.concat([list[0]], more);
   export const present = <A>(list: A[]) => list.filter(Boolean);
   export const ends = <A>(pair: [A, string]) => [pair.at(-1), pair.map(String), pair.toReversed()] as const;
   export const { isArray, from } = Array;
   export const { concat, reduce, includes, at, every, push } = [1];
   export const { has } = new Set([1]);
   export const parts = <A>(pair: [A, string], text: string) => [pair.slice(1), text.split(","), new Set([pair]), Object.fromEntries([["a", pair]])] as const;
   export const { fromEntries, values } = Object;
   export const { split } = "";
   export const { delete: remove } = new Set([1]);
   export const { reduce: fold } = new Uint8Array();
   export const spread = { ...["a"] };`,
);

// A global helper of ours would clash with these.
const globals = workspace.write("globals.ts", "type Flatten = 1; type Needle = 1; type Gate = 1; type $Flatten = 1;");

const loose = workspace.write(
  "loose.ts",
  `declare const words: string[];
   const copy: string[] = [].concat(words);
   const withNull: string[] = words.concat(null, undefined, ["a"]).filter(Boolean);
   const total: number = [1, null].reduce((sum, each) => sum + each, 0);
   const last: string = ([1, "a"] as [number, string]).at(-1);
   const mixed: (string | number)[] = words.concat(1);
   // @ts-expect-error
   const wrong: string[] = words.concat(1);
   // @ts-expect-error
   words.includes(1);
   words.includes(null);
   const year: number = [new Date()].at(-1).getFullYear();
   const yearOf = <List extends Date[]>(list: List, at: number): number => list.at(at).getFullYear();
   const month: number = ([new Date(), new Date()] as [Date, Date]).at(total).getMonth();
   words.filter((word) => word).some((word) => word.length);
   export {};`,
);

const emittingTo = (outDir) => ({
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  outDir,
  rootDir: workspace.directory,
  skipLibCheck: true,
});

describe.each(RELEASES)("TypeScript %s", (release) => {
  test.each([...VARIANTS.map((variant) => [variant, []]), ["default", EXTRAS]])(
    "declarations emitted under %s %j compile on the stock lib",
    async (variant, extras) => {
      const outDir = workspace.path(`out-${release}-${variant}-${extras.length}`);
      const emit = { extras, ...emittingTo(outDir) };
      expect(errorsOf(workspace, await compileFiles(workspace, release, variant, [library, globals], emit))).toEqual(
        [],
      );

      const emitted = `${outDir}/library.d.ts`;
      expect(readFileSync(emitted, "utf8")).not.toMatch(/import\(|reference|Flatten/);
      expect(
        errorsOf(workspace, await compileFiles(workspace, release, "stock", [emitted], { skipDefaultLibCheck: true })),
      ).toEqual([]);
    },
  );

  test("the declaration of an anonymous subclass of Array is within ten times stock's", async () => {
    const file = workspace.write("subclass.ts", "export const make = () => class extends Array<string> {};");
    const sizeOn = async (variant) => {
      const outDir = workspace.path(`subclass-${release}-${variant}`);
      const emit = emittingTo(outDir);
      expect(errorsOf(workspace, await compileFiles(workspace, release, variant, [file], emit))).toEqual([]);
      return readFileSync(`${outDir}/subclass.d.ts`).length;
    };
    expect((await sizeOn("default")) / (await sizeOn("stock"))).toBeLessThan(10);
  });

  test.each(["default", "strict"])("%s works with strictNullChecks off", async (variant) => {
    expect(errorsOf(workspace, await compileFiles(workspace, release, variant, [loose], { strict: false }))).toEqual(
      [],
    );
  });

  test("a wrong call gives a short error that names the types", async () => {
    const file = workspace.write(
      "wrong.ts",
      `let days = [new Date()];\ndays = days.concat([true]);\n(["owner"] as const).includes("onwer");\nexport {};`,
    );
    const [concat, includes] = (await compileFiles(workspace, release, "default", [file])).diagnostics.map(
      ({ message }) => message,
    );
    expect(concat).toMatch(/^Type '\((boolean \| Date|Date \| boolean)\)\[\]' is not assignable to type 'Date\[\]'/);
    expect(includes).toContain(`Argument of type '"onwer"' is not assignable to parameter of type '"owner"'`);
  });
});

test.each([
  ["5.9", "node10", "commonjs"],
  ["5.9", "nodenext", "nodenext"],
  ["6.0", "nodenext", "nodenext"],
  ["7.1", "nodenext", "nodenext"],
])("every kind of entry resolves on %s with %s", async (release, moduleResolution, module) => {
  const file = workspace.write(
    "entries.cts",
    `import type { Flatten } from "strict-array-lib";\nexport const mixed: Flatten<string[] | number>[] = [1].concat(["a"]);`,
  );
  for (const variant of VARIANTS) {
    expect(
      errorsOf(
        workspace,
        await compileFiles(workspace, release, variant, [file], { moduleResolution, module, skipLibCheck: true }),
      ),
    ).toEqual([]);
  }
});

test.each(["bundler", "node10"])(
  "TypeScript 5.4 with %s gets one error that names the cause",
  async (moduleResolution) => {
    const compilation = await compileFiles(workspace, "5.4", "default", [globals], {
      moduleResolution,
      skipLibCheck: true,
    });
    expect(errorsOf(workspace, compilation)).toEqual([expect.stringContaining("needs-typescript-5.9-or-later")]);
  },
);
