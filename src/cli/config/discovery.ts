// Which projects a command takes. Little of them is read here, and leniently: the user's compiler judges them.
import fs from "node:fs";
import path from "node:path";
import { parse } from "jsonc-parser";
import { Failure } from "../io/failure.js";
import { directoriesInRepository, filesBelow, manifestIn, packageDirectory } from "../io/packages.js";
import { isFile, readTextFile, shown } from "../io/text-file.js";
import { resolveBase } from "./extends.js";
import { adviceFor, configFileAt } from "./tsconfig.js";
import { workspacePackagesIn } from "./workspaces.js";

export interface Scope {
  /** Each before those that it references. */
  configs: string[];
  mayBeEmpty: string[];
  /** The directory of each config, or the root of each workspace, that the run started from. */
  homes: string[];
  /** Packages that have TypeScript, and no config. */
  withoutConfig: string[];
  /** The packages of a workspace whose root has a config of its own, which may or may not cover them. */
  besideRoot: string[];
}

/** Whitespace to the compiler, and not to JSON. */
const OTHER_SPACES = /[^\S\n\r]|[\u0085\u200b]/g;

function fieldsOf(config: string): Record<string, unknown> {
  const { text } = readTextFile(config, Infinity);
  const outsideStrings = text.replace(/"(?:[^"\\\n]|\\.)*"|[^"]+/g, (part) =>
    part.startsWith('"') ? part : part.replace(OTHER_SPACES, " "),
  );
  return (parse(outsideStrings) ?? {}) as Record<string, unknown>;
}

/** The configs that one extends, directly or not, nearest first. */
export function basesOf(config: string, seen = new Set([config])): string[] {
  const names = [fieldsOf(config).extends ?? []].flat().filter((name) => typeof name === "string");
  const bases = names
    .flatMap((name) => resolveBase(name, config) ?? [])
    .filter((base) => !seen.has(base) && seen.add(base));
  return bases.toReversed().flatMap((base) => [base, ...basesOf(base, seen)]);
}

/** The files that a content mapper turns into TypeScript. `check` runs no such code. */
export function mappedFilesOf(config: string): string[] {
  const mappers = [config, ...basesOf(config)].map((each) => fieldsOf(each).contentMappers).find(Boolean) ?? [];
  const extensions = ([mappers].flat() as ({ package?: string; extensions?: string[] } | null)[]).flatMap(
    (each) =>
      each?.extensions ??
      manifestIn(packageDirectory(each?.package ?? "", config)).typescript?.contentMapper?.extensions ??
      [],
  );
  const files = extensions.length > 0 ? filesBelow(path.dirname(config), /./) : [];
  return files.filter((file) => extensions.some((extension) => file.endsWith(extension)));
}

export function referencesOf(config: string): string[] {
  const { references } = fieldsOf(config);
  return (Array.isArray(references) ? (references as ({ path?: unknown } | null)[]) : []).flatMap((each) =>
    typeof each?.path === "string"
      ? configFileAt(path.resolve(path.dirname(config), each.path.replaceAll("\\", "/")))
      : [],
  );
}

export const sourcesBelow = (directory: string): string[] => filesBelow(directory, /(?<!\.d)\.[cm]?tsx?$/);

export const hasConfig = (directory: string): boolean => isFile(configFileAt(directory));

/** `projects` are what `-p` named, and `files` the real paths of the file arguments. */
export function discover(projects: string[], files: string[]): Scope {
  const scope: Scope = { configs: [], mayBeEmpty: [], homes: [], withoutConfig: [], besideRoot: [] };
  const seen = new Set<string>();
  const add = (config: string): void => {
    if (!isFile(config))
      throw new Failure(`${shown(config)} does not exist${adviceFor(config) || " or is not a file"}`);
    if (seen.has(fs.realpathSync(config))) return;
    seen.add(fs.realpathSync(config));
    const references = referencesOf(config);
    references.forEach(add);
    if (references.length > 0) scope.mayBeEmpty.push(config);
    scope.configs.unshift(config);
  };
  const start = (named: string): void => {
    // A manifest names its workspace, even where the root has a config of its own.
    const isManifest = /^(package\.json|pnpm-workspace\.yaml)$/.test(path.basename(named)) && isFile(named);
    const given = isManifest ? path.dirname(named) : named;
    const config = configFileAt(given);
    const packages = (isFile(config) && !isManifest) || config === given ? undefined : workspacePackagesIn(given);
    if (packages && isFile(config)) add(config);
    scope.homes.push(packages ? given : path.dirname(config));
    if (!packages && config !== given) scope.besideRoot.push(...(workspacePackagesIn(given) ?? []));
    if (!packages) return add(config);
    for (const directory of packages) {
      if (hasConfig(directory)) scope.mayBeEmpty.push(configFileAt(directory));
      if (hasConfig(directory)) add(configFileAt(directory));
      else if (sourcesBelow(directory).length > 0) scope.withoutConfig.push(directory);
    }
  };

  for (const project of projects) start(path.resolve(project));
  if (projects.length > 0) return scope;
  const above = directoriesInRepository(process.cwd()).find((each) => hasConfig(each) || workspacePackagesIn(each));
  if (above) start(above);
  const nearest = files.flatMap(
    (file) => directoriesInRepository(isFile(file) ? path.dirname(file) : file).find(hasConfig) ?? [],
  );
  for (const directory of new Set(nearest)) (above ? add : start)(configFileAt(directory));
  if (scope.homes.length === 0)
    throw new Failure("tsconfig.json does not exist here or in a directory above: name a config with -p");
  return scope;
}
