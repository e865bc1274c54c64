import fs from "node:fs";
import path from "node:path";
import { Failure } from "../io/failure.js";
import {
  dependenciesIn,
  filesBelow,
  type Manifest,
  manifestIn,
  packageDirectory,
  packageRootsOf,
  readableManifestIn,
} from "../io/packages.js";
import { shown } from "../io/text-file.js";
import type { Tsconfig } from "../config/tsconfig.js";

/** An installed compiler. */
export interface Installation {
  /** As in "TypeScript 7.1.2 (@typescript/native)". */
  title: string;
  version: string;
  directory: string;
  manifest: Manifest;
  script: string;
}

/** A project has no compiler that can be asked about it. */
export class NoCompiler extends Failure {}

const PREVIEW = "@typescript/native-preview";

export function isAtLeast(version: string, oldest: string): boolean {
  const [[major, minor], [oldestMajor, oldestMinor]] = [version, oldest].map((each) => each.split(".").map(Number)) as [
    number[],
    number[],
  ];
  return major! > oldestMajor! || (major === oldestMajor && minor! >= oldestMinor!);
}

function installed(name: string, from: string): Installation | undefined {
  const directory = packageDirectory(name, from);
  const manifest = directory ? readableManifestIn(directory) : {};
  if (!directory || !manifest.version) return undefined;
  const { bin = {} } = manifest;
  // `@typescript/typescript6` is a shell, with a version of its own, round the real package.
  const version =
    (bin.tsc6 && installed("@typescript/old", path.join(directory, "package.json"))?.version) ?? manifest.version;
  const known = name === "typescript" ? manifest.name : name;
  const title = `TypeScript ${version}${known === "typescript" ? "" : ` (${known})`}`;
  return {
    title,
    version,
    directory,
    manifest,
    script: path.join(directory, bin.tsc ?? bin.tsgo ?? bin.tsc6 ?? "bin/tsc"),
  };
}

/** The compiler that the project builds with: the one behind its `tsc`, or `tsgo` if that is all it runs. */
export function compilerOf(configFile: string): Installation {
  const directory = path.dirname(configFile);
  const roots = packageRootsOf(directory);
  const [plain, preview] = ["typescript", PREVIEW].map((name) => installed(name, configFile));
  const scripts = roots.flatMap((root) => Object.values(readableManifestIn(root).scripts ?? {})).join("\n");
  if (preview && /\btsgo\b/.test(scripts) && !/\btsc\b/.test(scripts)) return preview;
  if (plain && !plain.manifest.bin?.tsc6) return plain;
  const aliased = roots
    .flatMap(dependenciesIn)
    .find((name) => manifestIn(packageDirectory(name, configFile)).name === "typescript");
  const found =
    (aliased && installed(aliased, configFile)) ||
    (plain ?? preview ?? installed("@typescript/typescript6", configFile));
  if (!found)
    throw new NoCompiler(`TypeScript is not installed for ${shown(configFile)}: npm install --save-dev typescript`);
  return found;
}

/** The compiler inside vue-tsc, where a project has components and that is installed. */
export function vueCheckerOf(configFile: string): (Installation & { vueTsc: string }) | undefined {
  const vueTsc = packageDirectory("vue-tsc", configFile);
  const inside = vueTsc && installed("typescript", configFile);
  // vue-tsc patches the classic compiler.
  if (!vueTsc || !inside || isAtLeast(inside.version, "7.0")) return undefined;
  const namesOthers = /extensions"/i.test(fs.readFileSync(configFile, "utf8").split('"vueCompilerOptions"')[1] ?? "");
  if (!namesOthers && filesBelow(sourceRootOf(path.dirname(configFile)), /\.vue$/).length === 0) return undefined;
  return { ...inside, title: `${inside.title} through vue-tsc`, vueTsc };
}

/** What checks the project's types: vue-tsc, or else its compiler. */
export function checkerOf({ file }: Tsconfig): Installation {
  const vue = vueCheckerOf(file.path);
  if (!vue) return compilerOf(file.path);
  return { ...vue, script: path.join(vue.vueTsc, manifestIn(vue.vueTsc).bin?.["vue-tsc"] ?? "") };
}

/** A config in a hidden directory, as Nuxt's are, describes the files beside that directory. */
export const sourceRootOf = (directory: string): string =>
  path.basename(directory).startsWith(".") ? path.dirname(directory) : directory;
