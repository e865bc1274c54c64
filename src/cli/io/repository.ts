// Which files are the user's own.
import fs from "node:fs";
import path from "node:path";
import { directoriesInRepository, packageRootsOf } from "./packages.js";
import { isInside, realPathOf } from "./selection.js";

function gitRootOf(directory: string): string | undefined {
  const top = directoriesInRepository(directory).at(-1)!;
  return fs.existsSync(path.join(top, ".git")) ? top : undefined;
}

/** Without git, the outermost package stands for the repository. */
export const repositoryOf = (directory: string): string =>
  gitRootOf(directory) ?? packageRootsOf(directory).at(-1) ?? directory;

/** Whether a file really lies in a repository of the `homes` that a run started from, and in no other inside it. */
export function ownerOf(homes: string[]): (file: string) => boolean {
  const roots = homes.map((home) => realPathOf(repositoryOf(home)));
  return (file) => {
    const real = fs.existsSync(file)
      ? realPathOf(file)
      : path.join(realPathOf(path.dirname(file)), path.basename(file));
    const gitRoot = gitRootOf(path.dirname(real));
    return gitRoot ? roots.includes(gitRoot) : roots.some((root) => isInside(root, real));
  };
}

export const OUTSIDE = "outside this repository";
