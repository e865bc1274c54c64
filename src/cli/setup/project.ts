import path from "node:path";
import { type Extra, PITFALLS } from "../../extras.js";
import { ambientTypes } from "./ambient-types.js";
import { Compiler, type Run } from "../toolchain/compiler.js";
import { Entries, PACKAGE, type Variant, variantOf } from "./entries.js";
import { Failure } from "../io/failure.js";
import { isFullSet, referencedLibs, requestedLibs, stockOptions } from "./libs.js";
import { type Choice, chooseMode, type Request } from "./mode.js";
import { packageDirectory } from "../io/packages.js";
import { showProgress } from "../io/progress.js";
import { shown } from "../io/text-file.js";
import type { CompilerOptions, Tsconfig } from "../config/tsconfig.js";

/** One tsconfig, with all that `init` and `compare` need to know about it. */
export interface Project extends Choice {
  config: Tsconfig;
  compiler: Compiler;
  entries: Entries;
  variant: Variant;
  /** The highest ES level that it has in full. */
  level: string;
  /** The entries to load, by lib name. */
  entryLibs: string[];
  extraLibs: { extra: Extra; lib: string }[];
  /** The `lib` that goes with them. */
  lib: string[] | null;
  /** The project's other `types`. */
  types: string[];
  stock: CompilerOptions;
  /** What the compiler loads on the stock lib, and the errors that it meets before checking types. */
  stockListing: Run;
}

export const entriesFor = (config: Tsconfig, compiler: Compiler): Entries =>
  new Entries(packageDirectory(PACKAGE, config.file.path) ?? path.dirname(__dirname), compiler.version);

export async function inspectProject(config: Tsconfig, request: Request): Promise<Project> {
  showProgress(`${shown(config.file.path)}: reading`);
  const compiler = new Compiler(config);
  const entries = entriesFor(config, compiler);
  const choice = chooseMode(request, config, compiler, entries);
  const isOverlay = choice.mode === "overlay";
  const libs = await requestedLibs(config, compiler, entries);
  const missing = isOverlay ? undefined : libs.find((name) => !entries.has(name));
  if (missing)
    throw new Failure(
      `this release of ${PACKAGE} has no "${missing}", which ${compiler.title} asks for: update it, or run init --overlay`,
    );
  const known = entries.nearestKnown(libs);
  const types = ambientTypes(config, compiler);
  const stock = stockOptions(libs, types, compiler);
  const stockListing = await compiler.run(stock, ["--listFilesOnly"]);

  // scripthost first, as on stock: loaded last, it would own the last overload of `new Date`.
  const all = [...known, ...referencedLibs(stockListing.files, known, entries)].sort(
    (left, right) => Number(right === "scripthost") - Number(left === "scripthost"),
  );
  const level = entries.levelOf(all);
  if (!level) throw new Failure(`${shown(config.file.path)} loads no ES level: add one, such as "es2023", to "lib"`);
  const lib = isOverlay && !libs.some(isFullSet) ? libs : null;
  showProgress("");
  return {
    config,
    compiler,
    entries,
    ...choice,
    variant: variantOf(choice.mode, choice.extras.includes(PITFALLS)),
    level,
    entryLibs: isOverlay ? [level, ...entries.partsBeyond(level, all)] : all,
    extraLibs: choice.extras
      .filter((extra) => extra !== PITFALLS)
      .flatMap((extra) => [level, ...entries.partsBeyond(level, all, extra)].map((name) => ({ extra, lib: name }))),
    lib,
    types,
    stock,
    stockListing,
  };
}

/** Undoes the `libReplacement: false` of `stock`, for a run that stands for the project as it is. */
export const ownLibReplacement = ({ config }: Project): CompilerOptions => ({
  libReplacement: config.json.compilerOptions?.libReplacement,
});

/** The project as it is, but on the compiler's own lib. */
export const stockOptionsOf = (project: Project): CompilerOptions => ({
  ...project.stock,
  ...ownLibReplacement(project),
});

/** The project on our lib. The entries are named by path, so that the package need not be installed in it yet. */
export function optionsByPath(project: Project): CompilerOptions {
  const { entries, variant, entryLibs, extraLibs, mode, lib, types } = project;
  const files = [
    ...entryLibs.map((name) => entries.fileOf(variant, name)),
    ...extraLibs.map((each) => entries.fileOfExtra(each.extra, each.lib)),
  ];
  return { ...stockOptionsOf(project), noLib: mode !== "overlay", lib, types: [...files, ...types] };
}
