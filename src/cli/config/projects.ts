import path from "node:path";
import { Failure } from "../io/failure.js";
import { directoriesInRepository } from "../io/packages.js";
import { isFile, shown } from "../io/text-file.js";
import { configFileAt, projectsOf, type Tsconfig } from "./tsconfig.js";
import { workspacePackagesIn } from "./workspaces.js";

/** The configs that `-p` stands for: one with all that it references, or those of every package of a workspace. */
export function configsAt(given: string[]): Tsconfig[] {
  const seen = new Set<string>();
  return given
    .map((each) => path.resolve(each))
    .flatMap((place) => {
      const config = configFileAt(place);
      const packages = isFile(config) || config === place ? undefined : workspacePackagesIn(place);
      const configs = packages?.map(configFileAt).filter(isFile) ?? [config];
      if (configs.length === 0) throw new Failure(`no package of the workspace in ${shown(place)} has a tsconfig.json`);
      return configs.flatMap((each) => projectsOf(each, seen));
    });
}

/** The working directory, or the nearest above it that has a config or is a workspace. */
export const nearestProject = (): string =>
  directoriesInRepository(process.cwd()).find((each) => isFile(configFileAt(each)) || workspacePackagesIn(each)) ?? ".";
