import fs from "node:fs";
import { Failure } from "../io/failure.js";
import { isGenerated } from "./generated.js";
import { filesBelow } from "../io/packages.js";
import { repositoryOf } from "../io/repository.js";
import { isSolution, loadTsconfig, type Tsconfig } from "./tsconfig.js";

export const identityOf = (config: Tsconfig): string => fs.realpathSync(config.file.path);

/** The other configs of the repository that extend one of `configs`, and so would inherit an edit. */
export function extendersOf(configs: Tsconfig[]): Tsconfig[] {
  const known = new Set(configs.map(identityOf));
  const roots = new Set(configs.map(({ directory }) => repositoryOf(directory)));
  return [...roots]
    .flatMap((root) => filesBelow(root, /(^|\.)[tj]sconfig.*\.json$/))
    .flatMap((file) => loadIfValid(file) ?? [])
    .filter((config) => config.bases.some((base) => configs.some((each) => identityOf(each) === base)))
    .filter((config) => !isSolution(config) && !isGenerated(config))
    .filter((config) => !known.has(identityOf(config)) && known.add(identityOf(config)));
}

/** A config that does not load, such as a template, builds nothing that an edit could break. */
function loadIfValid(file: string): Tsconfig | undefined {
  try {
    return loadTsconfig(file);
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}
