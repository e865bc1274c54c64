import { spawnSync } from "node:child_process";
import path from "node:path";
import { parse } from "jsonc-parser";
import type { CompilerOptions, ConfigJson, Tsconfig } from "./tsconfig.js";

const MOST_COMMITS = 200;

/** The config's own options in the last commit that passes `test`. `undefined` without git, or without such a commit. */
export function lastCommitted(
  { directory, file }: Tsconfig,
  test: (options: CompilerOptions) => boolean,
): CompilerOptions | undefined {
  const git = (...args: string[]): string => spawnSync("git", args, { cwd: directory, encoding: "utf8" }).stdout ?? "";
  const name = `./${path.basename(file.path)}`;
  for (const commit of git("log", `-${MOST_COMMITS}`, "--format=%H", "--", name).split("\n").filter(Boolean)) {
    const json = parse(git("show", `${commit}:${name}`).replace(/^\uFEFF/, "")) as ConfigJson | undefined;
    if (json && test(json.compilerOptions ?? {})) return json.compilerOptions ?? {};
  }
  return undefined;
}
