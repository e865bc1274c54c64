import fs from "node:fs";
import path from "node:path";
import { load } from "js-yaml";
import { globSync } from "tinyglobby";
import { Failure } from "../io/failure.js";
import { readableManifestIn } from "../io/packages.js";
import { isFile, shown } from "../io/text-file.js";

function patternsIn(directory: string): unknown {
  const file = path.join(directory, "pnpm-workspace.yaml");
  const { workspaces } = readableManifestIn(directory);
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
  const packages = new Set<string>();
  const [excluded, isOrdered] = [new Set<string>(), !isFile(path.join(directory, "pnpm-workspace.yaml"))];
  for (const pattern of patterns.map(String)) {
    // Two marks cancel out.
    const excludes = /^!*/.exec(pattern)![0].length % 2 === 1;
    const glob = pattern
      .replace(/^!+/, "")
      .replaceAll("\\", "/")
      .replace(/^\/|\/$/g, "");
    const options = { cwd: directory, ignore: ["**/node_modules/**"], expandDirectories: false };
    for (const manifest of globSync(`${glob}/package.{json,yaml,json5}`, options)) {
      const found = path.resolve(directory, manifest, "..");
      (excludes ? excluded : packages).add(found);
      // To npm, a later pattern takes back an exclusion.
      if (isOrdered && !excludes) excluded.delete(found);
    }
  }
  const own = [...packages].filter((each) => !excluded.has(each));
  // Yarn lets a package have a workspace of its own.
  const nested = own.flatMap((each) =>
    !each.startsWith(directory + path.sep) ? [] : (workspacePackagesIn(each) ?? []),
  );
  return [...new Set([...own, ...nested])].sort();
}
