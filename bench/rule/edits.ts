// What the rule adds to each edit in an editor, where the parser keeps its project and only one file changes.
import fs from "node:fs";
import path from "node:path";
import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { CHECKED_PROJECTS } from "../../conformance/check/projects.js";
import { runCheck } from "../../conformance/support/check-command.js";
import { markdownTable } from "../../conformance/support/table.js";
import type { Workspace } from "../../conformance/support/workspace.js";
import plugin from "../../src/eslint/index.js";
import { loadRelease } from "../../src/generate/releases.js";
import { median } from "../timing/statistics.js";

const FILES_OF_EACH_KIND = 6;

export interface EditResult {
  workload: string;
  hasWidening: boolean;
  /** For each file that was tried: the median time of an edit with the rule, less that without. */
  addedSeconds: number[];
}

const spread = <Item>(items: Item[]): Item[] =>
  items.filter((_, at) => at % Math.ceil(items.length / FILES_OF_EACH_KIND) === 0);

export async function measureEdits(workspace: Workspace, workload: string, rounds: number): Promise<EditResult[]> {
  const config = CHECKED_PROJECTS.find(({ name }) => name === workload)!.copyTo(workspace, loadRelease("6.0"));
  const cwd = path.dirname(config);
  const widening = new Set((await runCheck(config, cwd, ["--all"])).reports.map(({ file }) => path.join(cwd, file)));
  const sources = fs
    .readdirSync(path.join(cwd, "package/src"), { recursive: true, encoding: "utf8" })
    .filter(
      (name) => /(?<!\.(d|test|spec|test-d))\.ts$/.test(name) && !/(^|\/)(tests?|__tests__|benchmarks)\//.test(name),
    )
    .map((name) => path.join(cwd, "package/src", name))
    .sort();
  const linter = new Linter({ cwd });
  const parserOptions = { projectService: true, tsconfigRootDir: cwd, disallowAutomaticSingleRunInference: true };
  let edits = 0;
  const secondsFor = (file: string, rules: Linter.Config["rules"]): number => {
    const text = `${fs.readFileSync(file, "utf8")}\n// ${edits++}\n`;
    const settings = {
      files: ["**/*.ts"],
      languageOptions: { parser: tseslint.parser, parserOptions },
      plugins: { "strict-array-lib": plugin },
      rules,
    };
    const started = performance.now();
    const fatal = linter.verify(text, [settings as Linter.Config], file).find((each) => each.fatal);
    if (fatal) throw new Error(`${file} was not linted: ${fatal.message}`);
    return (performance.now() - started) / 1000;
  };
  return [false, true].map((hasWidening) => ({
    workload,
    hasWidening,
    addedSeconds: spread(sources.filter((file) => widening.has(file) === hasWidening)).map((file) => {
      const pairs = Array.from(
        { length: rounds + 1 },
        () => secondsFor(file, plugin.configs.recommended.rules) - secondsFor(file, {}),
      );
      return median(pairs.slice(1));
    }),
  }));
}

export const editsTable = (results: EditResult[]): string =>
  markdownTable(
    ["Project", "The edited file", "Added, median s", "Added, worst s"],
    results.map(({ workload, hasWidening, addedSeconds }) => [
      workload,
      hasWidening ? "has a widening" : "has none",
      median(addedSeconds).toFixed(2),
      Math.max(...addedSeconds).toFixed(2),
    ]),
  );
