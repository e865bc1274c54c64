import { runInNewContext } from "node:vm";
import ts from "typescript";
import { expect, inject, test } from "vitest";
import { analyseFiles } from "../../conformance/support/in-process.js";
import { RUNNABLE, textsOf } from "../support/fixtures.js";

test("a runnable fixture has a mark exactly when running it goes wrong", async () => {
  expect(RUNNABLE.length).toBeGreaterThan(100);
  for (const { name, text } of RUNNABLE) {
    const exports = {};
    const script = ts.transpile(text, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
    runInNewContext(script, { exports, CustomEvent });
    expect(await exports.run(), name).toBe(!text.includes("// report"));
  }
});

const RUNS = inject("releases").flatMap((release) => [false, true].map((methods) => [release, methods]));

test.each(RUNS)("on %s, with methods %s, each gets its verdict", async (release, methods) => {
  const fixtures = RUNNABLE.filter(({ needsMethods }) => needsMethods === methods);
  const { findings, undecided, errors } = await analyseFiles(release, textsOf(fixtures), { methods, errors: true });
  expect(errors).toEqual([]);
  for (const { name, reported, isUndecided } of fixtures) {
    const own = findings.filter(({ file, verdict }) => file === name && verdict === "corrupts");
    expect([own.map(({ line }) => line), undecided.some(({ file }) => file === name)], name).toEqual([
      reported,
      isUndecided,
    ]);
  }
});
