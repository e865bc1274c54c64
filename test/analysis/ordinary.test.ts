import { runInNewContext } from "node:vm";
import ts from "typescript";
import { expect, inject, test } from "vitest";
import { ORDINARY, PRELUDE } from "../../conformance/check/ordinary-corruptions.js";
import { analyseFiles } from "../../conformance/support/in-process.js";

const textOf = (code) =>
  code.startsWith("namespace")
    ? `${PRELUDE}\n${code}\nexport const run = () => {};`
    : `${PRELUDE}\nexport async function run() { ${code} }`;

test("each ordinary corruption does corrupt when it is run", async () => {
  for (const [name, code] of Object.entries(ORDINARY)) {
    const exports = {};
    runInNewContext(ts.transpile(textOf(code), { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }), {
      exports,
    });
    await exports.run();
    expect(exports.ids, name).toContain(null);
  }
});

test.each(inject("releases"))("on %s each is reported or undecided", async (release) => {
  const names = Object.keys(ORDINARY);
  const files = Object.fromEntries(names.map((name, at) => [`${at}.ts`, textOf(ORDINARY[name])]));
  const { findings, errors } = await analyseFiles(release, files, { errors: true });
  expect(errors.map(({ file, message }) => `${names[parseInt(file)]}: ${message}`)).toEqual([]);
  const isCaught = (_, at) => findings.some(({ file, verdict }) => file === `${at}.ts` && verdict !== "safe");
  expect(names.filter((name, at) => !isCaught(name, at))).toEqual([]);
});
