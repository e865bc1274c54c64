import fs from "node:fs";
import path from "node:path";
import type { Compiler } from "../toolchain/compiler.js";
import { type Entries, parseEntry } from "./entries.js";
import { Failure } from "../io/failure.js";
import { withScratchFile } from "../io/scratch.js";
import { shown } from "../io/text-file.js";
import type { CompilerOptions, Tsconfig } from "../config/tsconfig.js";

export const isFullSet = (lib: string): boolean => lib.endsWith(".full");

/** The libs that the project asks for: by `lib`, by our entries, or by `target`. */
export async function requestedLibs(config: Tsconfig, compiler: Compiler, entries: Entries): Promise<string[]> {
  const { lib, types } = config.options;
  const ours = (types ?? []).flatMap((name) => parseEntry(name) ?? []).filter(({ mode }) => mode !== "overlay");
  const libs = [...new Set(lib?.map((name) => name.toLowerCase()) ?? ours.map((entry) => entry.lib))];
  const unknown = entries.isBehind ? undefined : libs.find((name) => !entries.has(name));
  if (unknown !== undefined)
    throw new Failure(
      `${shown(config.file.path)} names the lib "${unknown}", which TypeScript ${compiler.version} does not have`,
    );
  if (lib || (libs.length > 0 && !libs.some(isFullSet))) return libs;

  // A full set stands for the target, and follows it.
  const fullSet = await fullSetOfTarget(config, compiler);
  const [known] = entries.nearestKnown([fullSet]) as [string];
  const isSame = (name: string): boolean => entries.covers([name], known) && entries.covers([known], name);
  if (libs.filter(isFullSet).some(isSame) && known === fullSet) return libs;
  return [fullSet, ...libs.filter((name) => !isFullSet(name) && !entries.covers([known], name))];
}

/** The options that put the project back on the compiler's own lib. */
export function stockOptions(libs: string[], types: string[], compiler: Compiler): CompilerOptions {
  const lib = libs.some(isFullSet) ? null : libs;
  return { noLib: false, lib, types, ...(compiler.isAtLeast("5.8") ? { libReplacement: false } : {}) };
}

/** The libs that files pull in by `/// <reference lib>`, which `noLib` ignores, beyond `libs`. */
export function referencedLibs(files: string[], libs: string[], entries: Entries): string[] {
  const size = (lib: string): number => entries.contentOf([lib]).size;
  const named = [...new Set(files.flatMap(libReferencesIn))].filter((lib) => entries.has(lib));
  const added: string[] = [];
  for (const lib of named.sort((left, right) => size(right) - size(left) || left.localeCompare(right))) {
    if (!entries.covers([...libs, ...added], lib)) added.push(lib);
  }
  return added;
}

function libReferencesIn(file: string): string[] {
  const text = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
  const libs: string[] = [];
  // Directives count only above the first statement.
  for (const [comment] of text.matchAll(/\s+|#!.*|\/\/.*|\/\*[\s\S]*?\*\//gy)) {
    const lib = /^\/\/\/\s*<reference\s[^>]*?(?<![\w-])lib\s*=\s*["']([^"']+)/.exec(comment)?.[1];
    if (lib) libs.push(lib.toLowerCase());
  }
  return libs;
}

/** Asked of the compiler, whose default target depends on its version and on `module`. */
async function fullSetOfTarget(config: Tsconfig, compiler: Compiler): Promise<string> {
  const { files, diagnostics } = await withScratchFile(config.directory, ".ts", "", (empty) =>
    compiler.run({ ...stockOptions([], [], compiler), lib: null }, ["--listFilesOnly"], {
      files: [empty],
      include: [],
      references: [],
    }),
  );
  const badTarget = diagnostics.find(({ code, message }) => code === 6046 && message.includes("--target"));
  const fullSets = files.flatMap((file) => {
    const name = path.basename(file);
    return (
      { "lib.d.ts": "es5.full", "lib.es6.d.ts": "es2015.full" }[name] ??
      /^lib\.(.+\.full)\.d\.ts$/.exec(name)?.[1] ??
      []
    );
  });
  if (fullSets[0] && !badTarget) return fullSets[0];
  throw new Failure(
    `${shown(config.file.path)} has no usable target: ${(badTarget ?? diagnostics[0])?.message ?? "the compiler loaded no lib"}`,
  );
}
