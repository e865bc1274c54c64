import fs from "node:fs";
import path from "node:path";
import { parse, type ParseError, printParseErrorCode } from "jsonc-parser";
import { resolveBase } from "./extends.js";
import { Failure } from "../io/failure.js";
import { isFile, readTextFile, shown, type TextFile } from "../io/text-file.js";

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
  /** The real paths of all that it extends, directly or not, in the order in which they apply. */
  bases: string[];
  /** From the base configs alone. `typeRoots` are absolute here and in `options`. */
  inherited: CompilerOptions;
  options: CompilerOptions;
  /** `files` and `include`, own or inherited. */
  inputs: Pick<ConfigJson, "files" | "include">;
}

export function configFileAt(given: string): string {
  if (!fs.existsSync(given) || !fs.statSync(given).isDirectory()) return given;
  const [tsconfig, jsconfig] = ["tsconfig.json", "jsconfig.json"].map((name) => path.join(given, name)) as [
    string,
    string,
  ];
  return !isFile(tsconfig) && isFile(jsconfig) ? jsconfig : tsconfig;
}

/** `drafts` hold texts that are not written yet, by real path. `extenders` led here, outermost first. */
export function loadTsconfig(
  configPath: string,
  drafts = new Map<string, string>(),
  extenders: string[] = [],
): Tsconfig {
  const stored = readTextFile(configPath);
  const file = { ...stored, text: drafts.get(fs.realpathSync(configPath)) ?? stored.text };
  if (extenders.some((each) => fs.realpathSync(each) === fs.realpathSync(configPath))) {
    throw new Failure(`"extends" forms a cycle: ${[...extenders, configPath].map(shown).join(" -> ")}`);
  }
  const json = parseConfig(file);
  const directory = path.dirname(configPath);
  const bases = [json.extends ?? []].flat().map((name) => {
    const base = resolveBase(name, configPath);
    if (!base) throw new Failure(`${shown(configPath)} extends "${name}", which cannot be found${adviceFor(name)}`);
    return loadTsconfig(base, drafts, [...extenders, configPath]);
  });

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
    bases: bases.flatMap((base) => [...base.bases, fs.realpathSync(base.file.path)]),
    inherited,
    options: { ...inherited, ...own },
    inputs: { files: last("files"), include: last("include") },
  };
}

export const adviceFor = (missing: string): string => (/\.nuxt[\\/]/.test(missing) ? ': run "nuxt prepare"' : "");

/** A config that only lists references, and compiles nothing. */
export function isSolution({ json, inputs: { files, include } }: Tsconfig): boolean {
  return Boolean(json.references?.length) && (files ?? include) !== undefined && !files?.length && !include?.length;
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
