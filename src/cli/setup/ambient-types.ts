import fs from "node:fs";
import path from "node:path";
import type { Compiler, Run } from "../toolchain/compiler.js";
import { parseEntry, parseExtra } from "./entries.js";
import { ancestorsOf, dependenciesIn, packageRootsOf } from "../io/packages.js";
import { isFile } from "../io/text-file.js";
import type { Tsconfig } from "../config/tsconfig.js";

export const defaultRoots = ({ directory }: Tsconfig): string[] =>
  ancestorsOf(directory).map((each) => path.join(each, "node_modules", "@types"));

/** The `types` that the project has apart from ours, whether listed or included automatically. */
export function ambientTypes(config: Tsconfig, compiler: Compiler): string[] {
  const { types, typeRoots } = config.options;
  // From 6.0 nothing is included automatically.
  if (!types) return compiler.isAtLeast("6.0") ? [] : packagesIn(typeRoots ?? defaultRoots(config));
  const listed = types.filter((name) => !parseEntry(name) && !parseExtra(name));
  return typeRoots ? listed.flatMap((name) => (name === "*" ? packagesIn(typeRoots) : name)) : listed;
}

/**
 * Parts the `types` that are still wanted from those that came with a dependency and left with it.
 * One that the project lists in a package.json is only waiting for an install, and stays.
 */
export function withoutVanished({
  config,
  types,
  stockListing,
}: {
  config: Tsconfig;
  types: string[];
  stockListing: Run;
}): { kept: string[]; vanished: string[] } {
  const listed = packageRootsOf(config.directory).flatMap(dependenciesIn);
  const isOurs = config.options.types?.some((name) => parseEntry(name)) ?? false;
  const isMissing = (name: string): boolean =>
    stockListing.diagnostics.some(({ code, message }) => code === 2688 && message.includes(`'${name}'`));
  const vanished = types.filter(
    (name) =>
      isOurs && !name.includes("/") && isMissing(name) && !listed.includes(name) && !listed.includes(`@types/${name}`),
  );
  return { kept: types.filter((name) => !vanished.includes(name)), vanished };
}

/** With `typeRoots` set, `types` finds no package outside them. Without, those inside need a path. */
export function withoutTypeRoots(names: string[], config: Tsconfig): string[] {
  return names.map((name) => {
    const holds = (root: string): boolean =>
      [name, `${name}.d.ts`].some((each) => fs.existsSync(path.join(root, each)));
    const root = config.options.typeRoots?.find(holds);
    if (!root || defaultRoots(config).includes(root)) return name;
    const relative = path.relative(config.directory, path.join(root, name)).replaceAll(path.sep, "/");
    return relative.startsWith("../") ? relative : `./${relative}`;
  });
}

export function packagesIn(roots: string[]): string[] {
  const names = roots
    .filter(fs.existsSync)
    .flatMap((root) => fs.readdirSync(root).filter((name) => isTypesPackage(path.join(root, name))));
  return [...new Set(names)];
}

function isTypesPackage(directory: string): boolean {
  if (path.basename(directory).startsWith(".") || !fs.statSync(directory, { throwIfNoEntry: false })?.isDirectory())
    return false;
  const manifest = path.join(directory, "package.json");
  // The mark of a stub for a package that now ships its own types.
  return !isFile(manifest) || !/"typings"\s*:\s*null/.test(fs.readFileSync(manifest, "utf8"));
}
