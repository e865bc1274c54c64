import fs from "node:fs";
import path from "node:path";
import { load } from "js-yaml";
import { globSync } from "tinyglobby";
import { Failure } from "../io/failure.js";
import { manifestIn } from "../io/packages.js";
import { isFile, shown } from "../io/text-file.js";

function patternsIn(directory: string): unknown {
  const file = path.join(directory, "pnpm-workspace.yaml");
  const { workspaces } = manifestIn(directory);
  const listed = Array.isArray(workspaces) ? workspaces : workspaces?.packages;
  if (!isFile(file)) return listed;
  try {
    return (load(fs.readFileSync(file, "utf8")) as { packages?: unknown } | null)?.packages ?? listed;
  } catch (error) {
    throw new Failure(`${shown(file)} is malformed: ${(error as Error).message}`);
  }
}

/** The directories of the packages, if `directory` is the root of an npm, pnpm or Yarn workspace. */
export function workspacePackagesIn(directory: string): string[] | undefined {
  const patterns = patternsIn(directory);
  if (!Array.isArray(patterns)) return undefined;
  const manifests = patterns.map((pattern) => `${String(pattern).replace(/\/$/, "")}/package.json`);
  return globSync(manifests, { cwd: directory, ignore: ["**/node_modules/**"], expandDirectories: false })
    .map((file) => path.resolve(directory, file, ".."))
    .sort();
}
