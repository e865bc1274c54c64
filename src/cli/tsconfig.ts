import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { parse, type ParseError, printParseErrorCode } from "jsonc-parser";
import { Failure } from "./failure.js";
import { isFile, readTextFile, shown, type TextFile } from "./text-file.js";

/** `null` clears what a base config set. */
export interface CompilerOptions {
  noLib?: boolean | null;
  lib?: string[] | null;
  types?: string[] | null;
  typeRoots?: string[] | null;
  [name: string]: unknown;
}

export interface ConfigJson {
  extends?: string | string[];
  compilerOptions?: CompilerOptions | null;
  files?: string[];
  include?: string[];
  references?: { path: string }[];
}

export interface Tsconfig {
  file: TextFile;
  directory: string;
  json: ConfigJson;
  /** From the base configs alone. `typeRoots` are absolute here and in `options`. */
  inherited: CompilerOptions;
  options: CompilerOptions;
  /** `files` and `include`, own or inherited. */
  inputs: Pick<ConfigJson, "files" | "include">;
}

export const configFileAt = (given: string): string =>
  fs.existsSync(given) && fs.statSync(given).isDirectory() ? path.join(given, "tsconfig.json") : given;

export function ancestorsOf(directory: string): string[] {
  const parent = path.dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)];
}

/** `extenders` are the configs that led here, outermost first. */
export function loadTsconfig(configPath: string, extenders: string[] = []): Tsconfig {
  const file = readTextFile(configPath);
  if (extenders.some((each) => fs.realpathSync(each) === fs.realpathSync(configPath))) {
    throw new Failure(`"extends" forms a cycle: ${[...extenders, configPath].map(shown).join(" -> ")}`);
  }
  const json = parseConfig(file);
  const directory = path.dirname(configPath);
  const bases = [json.extends ?? []]
    .flat()
    .map((name) => loadTsconfig(resolveBase(name, configPath), [...extenders, configPath]));

  const own = { ...json.compilerOptions };
  const outermost = path.dirname(extenders[0] ?? configPath);
  own.typeRoots &&= own.typeRoots.map((root) =>
    path.resolve(
      directory,
      root.replace("${configDir}", () => outermost),
    ),
  );
  const inherited = bases.reduce<CompilerOptions>((merged, base) => ({ ...merged, ...base.options }), {});
  const last = (key: "files" | "include"): string[] | undefined =>
    json[key] ?? bases.findLast((base) => base.inputs[key])?.inputs[key];
  return {
    file,
    directory,
    json,
    inherited,
    options: { ...inherited, ...own },
    inputs: { files: last("files"), include: last("include") },
  };
}

/** The config and all that it references, without solution files, which compile nothing. */
export function projectsOf(configPath: string, seen = new Set<string>()): Tsconfig[] {
  const config = loadTsconfig(configPath);
  if (seen.has(fs.realpathSync(configPath))) return [];
  seen.add(fs.realpathSync(configPath));
  const references = config.json.references ?? [];
  const { files, include } = config.inputs;
  const isSolution = references.length > 0 && (files ?? include) !== undefined && !files?.length && !include?.length;
  const referenced = references.flatMap((each) =>
    projectsOf(configFileAt(path.resolve(config.directory, each.path)), seen),
  );
  return isSolution ? referenced : [config, ...referenced];
}

function parseConfig({ path: file, text }: TextFile): ConfigJson {
  const errors: ParseError[] = [];
  const parsed: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const malformed = (why: string): Failure => new Failure(`${shown(file)} is malformed: ${why}`);
  if (errors[0]) {
    throw malformed(
      `${printParseErrorCode(errors[0].error)} on line ${text.slice(0, errors[0].offset).split("\n").length}`,
    );
  }
  const isObject = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);
  const isNames = (value: unknown): boolean => Array.isArray(value) && value.every((each) => typeof each === "string");
  if (parsed !== undefined && !isObject(parsed)) throw malformed("it must hold an object");

  const json = (parsed ?? {}) as ConfigJson;
  if (!isObject(json.compilerOptions ?? {})) throw malformed('"compilerOptions" must be an object');
  if (!isNames([json.extends ?? []].flat())) throw malformed('"extends" must be a string or a list of strings');
  for (const name of ["lib", "types", "typeRoots"]) {
    if (!isNames(json.compilerOptions?.[name] ?? [])) throw malformed(`"${name}" must be a list of strings`);
  }
  const references: unknown = json.references ?? [];
  if (!Array.isArray(references) || !isNames(references.map((each?: { path?: unknown }) => each?.path))) {
    throw malformed('"references" must be a list of objects with a "path"');
  }
  return json;
}

function resolveBase(given: string, from: string): string {
  const name = given.replaceAll("\\", "/");
  const directory = path.dirname(from);
  const isPath = /^\.\.?\//.test(name) || path.isAbsolute(name);
  const found = isPath
    ? [name, `${name}.json`].map((each) => path.resolve(directory, each)).find(isFile)
    : resolveInPackage(name, from);
  if (!found) throw new Failure(`${shown(from)} extends "${given}", which cannot be found`);
  return found;
}

function resolveInPackage(name: string, from: string): string | undefined {
  const resolve = (request: string): string | undefined => {
    try {
      const file = createRequire(from).resolve(request);
      return file.endsWith(".json") ? file : undefined;
    } catch {
      return undefined;
    }
  };
  const manifest = resolve(`${name}/package.json`);
  const field = manifest && (JSON.parse(fs.readFileSync(manifest, "utf8")) as { tsconfig?: string }).tsconfig;
  return field ? path.resolve(path.dirname(manifest), field) : (resolve(name) ?? resolve(`${name}/tsconfig.json`));
}
