import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { LintRun, RuleSet } from "./lint.js";

export async function lintInChild(config: string, rules: RuleSet): Promise<LintRun> {
  const args = ["--import", "tsx", fileURLToPath(new URL("child.ts", import.meta.url)), config, rules];
  const { stdout } = await promisify(execFile)(process.execPath, args, { maxBuffer: Infinity });
  return JSON.parse(stdout) as LintRun;
}
