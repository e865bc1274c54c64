import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { analyseFiles } from "../../conformance/support/in-process.js";
import { STRICT_OPTIONS } from "../../conformance/support/variants.js";
import plugin from "../../src/eslint/index.js";
import { useWorkspace } from "../support/compilers.js";
import { markedIn, PITFALL_FIXTURES } from "../support/fixtures.js";

const workspace = useWorkspace();
workspace.write(
  "tsconfig.json",
  JSON.stringify({ compilerOptions: { ...STRICT_OPTIONS, lib: ["es2023", "dom"], types: [] } }),
);
workspace.write("file.ts", "");

const parserOptions = {
  project: "./tsconfig.json",
  tsconfigRootDir: workspace.directory,
  disallowAutomaticSingleRunInference: true,
};
const CONFIGS = [tseslint.configs.base, { languageOptions: { parserOptions } }, plugin.configs.pitfalls];

const lint = (text, ...more) =>
  new Linter({ cwd: workspace.directory }).verify(text, [...CONFIGS, ...more], workspace.path("file.ts"));

// Each is linted as `file.ts`, with no framework installed.
const FIXTURES = Object.entries(PITFALL_FIXTURES).filter(([name]) => !/\/state-mutation\/|\.test\.ts$/.test(name));

test.each(FIXTURES)(
  "%s has the reports of check, and each suggestion compiles and takes one away",
  async (name, text) => {
    const messages = lint(text);
    const kindOf = ({ messageId }) => messageId.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    expect(messages.map((each) => `${each.line} ${kindOf(each)}`)).toEqual(markedIn(name, text));
    expect(messages.filter(({ fix }) => fix)).toEqual([]);
    const edited = messages
      .flatMap(({ suggestions = [] }) => suggestions)
      .map(({ fix }) => text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]));
    for (const each of edited)
      expect(lint(each).length, each).toBeLessThanOrEqual(messages.length - Number(!/, 1\)/.test(each)));
    const files = Object.fromEntries([text, ...edited].map((each, at) => [`${at}.ts`, each]));
    expect((await analyseFiles("7.1", files, { errors: true })).errors).toEqual([]);
  },
);

test("a report gives the edit, and options choose the kinds", () => {
  const text = "const steps = [2, 1];\nexport const back = () => steps.reverse();\nsteps.concat(3);";
  expect(lint(text)[0]).toMatchObject({
    message: expect.stringMatching(/still holds \(file.ts:1\)\. Write `toReversed` in place of `reverse`\.$/),
    suggestions: [{ fix: { text: "toReversed" } }],
  });
  const linesWith = (options) =>
    lint(text, { rules: { "strict-array-lib/no-array-pitfalls": [2, options] } }).map(({ line }) => line);
  expect([linesWith({ only: ["shared-list"] }), linesWith({ skip: ["shared-list"] })]).toEqual([[2], [3]]);
});
