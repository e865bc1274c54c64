import path from "node:path";
import { Failure } from "../io/failure.js";
import {
  dependenciesIn,
  filesBelow,
  type Manifest,
  manifestIn,
  packageDirectory,
  packageRootsOf,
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
  const manifest = manifestIn(directory);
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
  const scripts = roots.flatMap((root) => Object.values(manifestIn(root).scripts ?? {})).join("\n");
  if (preview && /\btsgo\b/.test(scripts) && !/\btsc\b/.test(scripts)) return preview;
  if (plain && !plain.manifest.bin?.tsc6) return plain;
  const aliased = roots
    .flatMap(dependenciesIn)
    .find((name) => manifestIn(packageDirectory(name, configFile)).name === "typescript");
  const found =
    (aliased && installed(aliased, configFile)) ||
    (plain ?? preview ?? installed("@typescript/typescript6", configFile));
  if (!found)
    throw new Failure(`TypeScript is not installed for ${shown(configFile)}: npm install --save-dev typescript`);
  return found;
}

/** What checks the project's types: vue-tsc where it has components and that is installed, or else its compiler. */
export function checkerOf(config: Tsconfig): Installation {
  const vue = packageDirectory("vue-tsc", config.file.path);
  const inside = vue && installed("typescript", config.file.path);
  // vue-tsc patches the classic compiler.
  if (
    !vue ||
    !inside ||
    isAtLeast(inside.version, "7.0") ||
    filesBelow(sourceRootOf(config.directory), /\.vue$/).length === 0
  )
    return compilerOf(config.file.path);
  return {
    ...inside,
    title: `${inside.title} through vue-tsc`,
    script: path.join(vue, manifestIn(vue).bin?.["vue-tsc"] ?? ""),
  };
}

/** A config in a hidden directory, as Nuxt's are, describes the files beside that directory. */
export const sourceRootOf = (directory: string): string =>
  path.basename(directory).startsWith(".") ? path.dirname(directory) : directory;
