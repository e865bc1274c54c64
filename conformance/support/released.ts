import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { projectRoot } from "../../src/generate/releases.js";
import type { Mode } from "./variants.js";

/** The commits that users have, oldest first. */
export const RELEASED_COMMITS = ["3774d6b", "89c7d32", "f181e63"] as const;

/** False in a shallow clone or a source archive. */
export const hasReleaseHistory = (): boolean =>
  RELEASED_COMMITS.every(
    (commit) => spawnSync("git", ["cat-file", "-e", `${commit}^{commit}`], { cwd: projectRoot }).status === 0,
  );

/** The directory of a released commit with its declarations built. It is made once. */
export function releasedBuild(commit: string): string {
  const home = path.join(projectRoot, ".cache", "releases");
  const directory = path.join(home, commit);
  if (existsSync(directory)) return directory;
  if (!hasReleaseHistory()) throw new Error(`Commit ${commit} is not in this clone: run git fetch --unshallow`);
  mkdirSync(home, { recursive: true });
  const draft = mkdtempSync(path.join(home, "draft-"));
  try {
    const parts = ["package.json", "lib", "src", "types", "test/cases", "test-d"];
    const input = execFileSync("git", ["archive", commit, ...parts], { cwd: projectRoot, maxBuffer: 1 << 26 });
    execFileSync("tar", ["-x"], { cwd: draft, input });
    symlinkSync(path.join(projectRoot, "node_modules"), path.join(draft, "node_modules"), "junction");
    execFileSync(process.execPath, ["--import", "tsx", "src/generate/main.ts"], { cwd: draft });
    // Another test may have built it meanwhile.
    if (!existsSync(directory)) renameSync(draft, directory);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return directory;
}

/** Whether a build has every entry of `mode`. */
export const offers = (build: string, { extras }: Mode): boolean =>
  extras.every(
    (extra) =>
      existsSync(path.join(build, "dist/libs/ts7.1/extra", extra)) ||
      existsSync(path.join(build, "dist/libs/ts7.1", extra)),
  );
