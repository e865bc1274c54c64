import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { ancestorsOf, manifestIn as lenientManifestIn, readManifest } from "../../analysis/analyse.js";
import { Failure } from "./failure.js";
import { isFile, shown } from "./text-file.js";

export interface Manifest {
  name?: string;
  version?: string;
  bin?: Record<string, string>;
  exports?: Record<string, unknown>;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  typescript?: { contentMapper?: { extensions?: string[] } };
  workspaces?: string[] | { packages?: string[] };
}

export { ancestorsOf };

/** A directory and those above it, as far as the root of its repository. */
export function directoriesInRepository(directory: string): string[] {
  const ancestors = ancestorsOf(directory);
  const root = ancestors.findIndex((each) => fs.existsSync(path.join(each, ".git")));
  return root < 0 ? ancestors : ancestors.slice(0, root + 1);
}

/** The directories at and above one that have a package.json, nearest first. */
export const packageRootsOf = (directory: string): string[] =>
  directoriesInRepository(directory).filter((each) => isFile(path.join(each, "package.json")));

export function packageDirectory(name: string, from: string): string | undefined {
  try {
    return path.dirname(createRequire(from).resolve(`${name}/package.json`));
  } catch {
    // Its `exports` may hide the manifest.
    const found = ancestorsOf(path.dirname(from)).map((each) => path.join(each, "node_modules", name));
    return found.find((each) => isFile(path.join(each, "package.json")));
  }
}

/** Empty if it cannot be read, as that of a template or a fixture may be. */
export const manifestIn = (directory: string | undefined): Manifest =>
  (directory && lenientManifestIn(directory)) || {};

/** For one on which it depends what a command does. */
export function readableManifestIn(directory: string): Manifest {
  try {
    return readManifest(directory) ?? {};
  } catch (error) {
    throw new Failure(`${shown(path.join(directory, "package.json"))} cannot be read: ${(error as Error).message}`);
  }
}

export function dependenciesIn(directory: string | undefined): string[] {
  const { dependencies, devDependencies } = manifestIn(directory);
  return Object.keys({ ...dependencies, ...devDependencies });
}

/** Listed by the project or a workspace above it, or else installed with something that is. */
export const usesPackage = (directory: string, name: string): boolean =>
  directoriesInRepository(directory).some(
    (each) => dependenciesIn(each).includes(name) || fs.existsSync(path.join(each, "node_modules", name)),
  );

/** The files below a directory, short of dependencies and of the directories in `skipped`: by default the hidden ones. */
export function filesBelow(directory: string, pattern: RegExp, skipped = /^\./): string[] {
  let entries: fs.Dirent[];
  try {
    entries = fs.readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
  return entries.flatMap((entry) => {
    if (skipped.test(entry.name) || entry.name === "node_modules") return [];
    const file = path.join(directory, entry.name);
    return entry.isDirectory() ? filesBelow(file, pattern, skipped) : pattern.test(entry.name) ? [file] : [];
  });
}
