import { execFile } from "node:child_process";
import path from "node:path";
import { projectRoot, type Release } from "../../src/generate/releases.js";
import { configFor, type Setup, type Variant } from "./variants.js";
import type { Workspace } from "./workspace.js";

export const CLI = path.join(projectRoot, "dist", "cli.cjs");

export interface CheckReport {
  file: string;
  line: number;
  column: number;
  message: string;
  kind: string;
  verdict: string;
}

/** Writes a config beside which `typescript` is the given release, as `check` expects of a project. */
export function configWithCompiler(workspace: Workspace, release: Release, variant: Variant, setup: Setup): string {
  workspace.link(`${release.name}/node_modules/typescript`, path.resolve(release.tscScript, "../.."));
  return configFor(workspace, variant, setup, release.name);
}

/** Runs the built `check` in `cwd`. Throws if it could not check. */
export function runCheck(
  config: string,
  cwd: string,
  flags: string[] = [],
): Promise<{ reports: CheckReport[]; notes: string }> {
  return new Promise((resolve, reject) =>
    execFile(
      process.execPath,
      [CLI, "check", "--json", "-p", config, ...flags],
      { cwd, maxBuffer: Infinity },
      (error, stdout, stderr) => {
        if ((error && error.code !== 1) || stdout === "") reject(new Error(`check failed on ${config}: ${stderr}`));
        else resolve({ ...(JSON.parse(stdout) as { reports: CheckReport[] }), notes: stderr });
      },
    ),
  );
}
