import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { projectRoot } from "../../src/generate/releases.js";
import type { Setup } from "./variants.js";
import { installPinned, type Workspace } from "./workspace.js";

const PROJECTS_DIRECTORY = path.join(projectRoot, "conformance", "corpus", "projects");

export const CORPUS_PROJECTS = readdirSync(PROJECTS_DIRECTORY).map((file) => path.basename(file, ".json"));

/** The `d-` projects check declarations only, with `skipLibCheck` off. */
export const isDeclarationProject = (name: string): boolean => name.startsWith("d-");

export const corpusConfig = (name: string): string => path.join(PROJECTS_DIRECTORY, `${name}.json`);

export function corpusSetup(workspace: Workspace, name: string): Setup {
  workspace.link("node_modules/@types", path.join(installPinned("corpus"), "@types"));
  const { compilerOptions } = JSON.parse(readFileSync(corpusConfig(name), "utf8")) as {
    compilerOptions: { lib: string[]; types: string[] };
  };
  const { lib, types } = compilerOptions;
  return { lib, types, config: { extends: corpusConfig(name) } };
}
