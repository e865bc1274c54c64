import { readFileSync } from "node:fs";
import path from "node:path";
import { Linter } from "eslint";
import ts from "typescript";
import tseslint from "typescript-eslint";
import plugin from "../../src/eslint/index.js";

export const RULE_SETS = {
  "typescript-eslint": { "ts/no-unsafe-argument": "error", "ts/no-unsafe-assignment": "error" },
  recommended: plugin.configs.recommended.rules,
  strict: plugin.configs.strict.rules,
} satisfies Record<string, unknown>;

export type RuleSet = keyof typeof RULE_SETS;

export interface LintRun {
  /** Time in the rules, the type checking that they cause included. */
  ruleSeconds: number;
  reports: { file: string; line: number; message: string }[];
}

/** Lints the files that a tsconfig lists, on a fresh program. */
export function lintProject(config: string, ruleSet: RuleSet): LintRun {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(config, {}, host)!;
  const program = ts.createProgram(fileNames, options);
  program.getTypeChecker();

  const linter = new Linter({ cwd: path.parse(config).root });
  const settings = [
    // The corpus lives in node_modules, which ESLint ignores unless told.
    { ignores: ["!**/node_modules/"] },
    {
      files: ["**/*.ts", "**/*.tsx"],
      languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } },
      plugins: { ts: tseslint.plugin, "strict-array-lib": plugin },
      rules: RULE_SETS[ruleSet],
    },
  ] as Linter.Config[];

  const run: LintRun = { ruleSeconds: 0, reports: [] };
  for (const file of fileNames) {
    const verifyOptions = { filename: file, allowInlineConfig: false, stats: true };
    for (const { ruleId, line, message } of linter.verify(readFileSync(file, "utf8"), settings, verifyOptions)) {
      if (ruleId) run.reports.push({ file, line, message });
      else if (!message.includes("noInlineConfig")) throw new Error(`${file} was not linted: ${message}`);
    }
  }
  const { passes } = (
    linter as unknown as { getTimes(): { passes: { rules?: Record<string, { total: number }> }[] } }
  ).getTimes();
  for (const { total } of passes.flatMap((pass) => Object.values(pass.rules ?? {}))) run.ruleSeconds += total / 1000;
  return run;
}
