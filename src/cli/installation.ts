import path from "node:path";
import { Failure } from "./failure.js";
import { dependenciesIn, filesBelow, type Manifest, manifestIn, packageDirectory, packageRootsOf } from "./packages.js";
import { shown } from "./text-file.js";
import type { Tsconfig } from "./tsconfig.js";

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
export function compilerOf({ file, directory }: Tsconfig): Installation {
  const roots = packageRootsOf(directory);
  const [plain, preview] = ["typescript", PREVIEW].map((name) => installed(name, file.path));
  const scripts = roots.flatMap((root) => Object.values(manifestIn(root).scripts ?? {})).join("\n");
  if (preview && /\btsgo\b/.test(scripts) && !/\btsc\b/.test(scripts)) return preview;
  if (plain && !plain.manifest.bin?.tsc6) return plain;
  const aliased = roots
    .flatMap(dependenciesIn)
    .find((name) => manifestIn(packageDirectory(name, file.path)).name === "typescript");
  const found =
    (aliased && installed(aliased, file.path)) || (plain ?? preview ?? installed("@typescript/typescript6", file.path));
  if (!found)
    throw new Failure(`TypeScript is not installed for ${shown(file.path)}: npm install --save-dev typescript`);
  return found;
}

/** What checks the project's types: vue-tsc where it has components and that is installed, or else its compiler. */
export function checkerOf(config: Tsconfig): Installation {
  const vue = packageDirectory("vue-tsc", config.file.path);
  const inside = vue && installed("typescript", config.file.path);
  // vue-tsc patches the classic compiler.
  if (!vue || !inside || isAtLeast(inside.version, "7.0") || filesBelow(sourceRootOf(config), /\.vue$/).length === 0)
    return compilerOf(config);
  return {
    ...inside,
    title: `${inside.title} through vue-tsc`,
    script: path.join(vue, manifestIn(vue).bin?.["vue-tsc"] ?? ""),
  };
}

/** A config in a hidden directory, as Nuxt's are, describes the files beside that directory. */
export const sourceRootOf = ({ directory }: Tsconfig): string =>
  path.basename(directory).startsWith(".") ? path.dirname(directory) : directory;
