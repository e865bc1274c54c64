import { readFileSync } from "node:fs";
import path from "node:path";
import { ESLint, type Linter } from "eslint";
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
export async function lintProject(config: string, ruleSet: RuleSet): Promise<LintRun> {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(config, {}, host)!;
  const program = ts.createProgram(fileNames, options);
  program.getTypeChecker();

  const overrideConfig = [
    // The corpus lives in node_modules, which ESLint ignores unless told.
    { ignores: ["!**/node_modules/"] },
    {
      files: ["**/*.ts", "**/*.tsx"],
      languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } },
      plugins: { ts: tseslint.plugin, "strict-array-lib": plugin },
      rules: RULE_SETS[ruleSet],
    },
  ] as Linter.Config[];

  const cwd = path.parse(config).root;
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig, allowInlineConfig: false, stats: true });

  const run: LintRun = { ruleSeconds: 0, reports: [] };
  for (const file of fileNames) {
    const [{ messages, stats }] = (await eslint.lintText(readFileSync(file, "utf8"), { filePath: file })) as [
      ESLint.LintResult,
    ];
    for (const { ruleId, line, message } of messages) {
      if (!ruleId) throw new Error(`${file} was not linted: ${message}`);
      run.reports.push({ file, line, message: message.replace(/\S*node_modules\//, "") });
    }
    for (const { total } of Object.values(stats!.times.passes[0]!.rules ?? {})) run.ruleSeconds += total / 1000;
  }
  return run;
}
