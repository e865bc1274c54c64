// What one config had before `init`. Nothing records that, so it is worked out from the config, with git as a witness.
import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { lastCommitted } from "../config/history.js";
import type { CompilerOptions, Tsconfig } from "../config/tsconfig.js";
import type { Compiler } from "../toolchain/compiler.js";
import { defaultRoots, packagesIn } from "./ambient-types.js";
import { type Entries, parseEntry, parseExtra } from "./entries.js";
import { isFullSet, referencedLibs } from "./libs.js";

export const isOurs = (name: string): boolean => parseEntry(name) !== undefined || parseExtra(name) !== undefined;

export const namesOurs = ({ types }: CompilerOptions): boolean => Array.isArray(types) && types.some(isOurs);

export interface Situation {
  /** As it is now. */
  config: Tsconfig;
  /** What it will inherit, once its bases are restored. */
  inherited: CompilerOptions;
  compiler: Compiler;
  entries: Entries;
  /** The files that it loads now. */
  files: string[];
}

export interface Restored {
  /** The edits to its own options: `undefined` removes one. */
  changes: CompilerOptions;
  assumptions: string[];
}

const isSameSet = (one: string[], other: string[]): boolean => isDeepStrictEqual(new Set(one), new Set(other));

function restoreLib({ config, inherited, entries, files }: Situation, earlier: CompilerOptions | undefined): Restored {
  const own = config.json.compilerOptions ?? {};
  const loaded = (config.options.types ?? [])
    .flatMap((name) => parseEntry(name) ?? [])
    .filter(({ mode }) => mode !== "overlay");
  const libs = loaded.map(({ lib }) => lib).filter((lib) => entries.has(lib));
  if (libs.length === 0 || own.lib) return { changes: {}, assumptions: [] };
  /** Whether `init` would make these entries of a `lib`. It adds those that files name in a `/// <reference lib>`. */
  const gives = (given: string[] | null | undefined): boolean => {
    const names = given?.map((name) => name.toLowerCase()) ?? libs.filter(isFullSet);
    return (
      names.length > 0 &&
      names.every((name) => entries.has(name)) &&
      isSameSet([...names, ...referencedLibs(files, names, entries)], libs)
    );
  };
  if (earlier && gives(earlier.lib === undefined ? inherited.lib : earlier.lib))
    return { changes: { lib: earlier.lib }, assumptions: [] };
  if (gives(inherited.lib))
    return {
      changes: { lib: undefined },
      assumptions: [`"lib" came from ${inherited.lib ? "the base config" : '"target"'}`],
    };
  const spelt = libs.flatMap((lib) =>
    isFullSet(lib) ? [lib.replace(".full", ""), "dom", "webworker.importscripts", "scripthost", "dom.iterable"] : lib,
  );
  const lib = libs.map((_, at) => libs.slice(0, at + 1)).find((start) => !start.some(isFullSet) && gives(start)) ?? [
    ...new Set(spelt),
  ];
  return { changes: { lib }, assumptions: [`"lib" was ${JSON.stringify(lib)}, as the entries suggest`] };
}

function restoreTypes({ config, inherited, compiler }: Situation, earlier: CompilerOptions | undefined): Restored {
  const own = config.json.compilerOptions ?? {};
  const listed = (config.options.types ?? []).filter((name) => !isOurs(name));
  const absolute = (name: string): string => path.resolve(config.directory, name);
  // `init` lists by path what it found through "typeRoots".
  const byPath = listed.filter(
    (name) => /^\.\.?\/.+\/./.test(name) && [name, `${name}.d.ts`].some((each) => fs.existsSync(absolute(each))),
  );
  const guessed = [
    ...new Set(
      byPath
        .filter((name) => !name.endsWith(".ts") && fs.existsSync(absolute(name)))
        .map((name) => path.posix.dirname(name)),
    ),
  ];
  const isCleared = own.typeRoots === null;
  const guess =
    isCleared || guessed.length === 0
      ? undefined
      : [...guessed, ...(byPath.length < listed.length ? ["./node_modules/@types"] : [])];
  const typeRoots = own.typeRoots ?? (earlier ? earlier.typeRoots : guess);
  const roots = typeRoots?.map(absolute) ?? (typeRoots === null ? undefined : (inherited.typeRoots ?? undefined));
  const names = listed.map((name) =>
    byPath.includes(name) && roots?.includes(path.dirname(absolute(name))) ? path.basename(name) : name,
  );

  const automatic = packagesIn(roots ?? defaultRoots(config));
  const implied = inherited.types ?? (compiler.isAtLeast("6.0") ? [] : automatic);
  const wasListed = earlier?.types?.flatMap((name) => (name === "*" && roots ? automatic : name));
  // Without a list the compiler includes what is installed, and a package that came later is no reason for one.
  const isImplied =
    isSameSet(names, implied) ||
    (earlier !== undefined && !inherited.types && names.every((name) => implied.includes(name)));
  const types = wasListed && isSameSet(wasListed, names) ? earlier!.types : isImplied && !wasListed ? undefined : names;
  const assumptions = [
    types === undefined && 'it had no "types" of its own',
    typeRoots === guess &&
      guess !== undefined &&
      `"typeRoots" was ${JSON.stringify(guess)}, as the paths in "types" suggest`,
    typeRoots === undefined && (isCleared ? '"typeRoots" came from the base config' : 'it had no "typeRoots"'),
  ];
  return {
    changes: { types, typeRoots },
    assumptions: earlier ? [] : assumptions.filter((each) => typeof each === "string"),
  };
}

export function restore(situation: Situation): Restored {
  const { config } = situation;
  const own = config.json.compilerOptions ?? {};
  const earlier = lastCommitted(config, (options) => !namesOurs(options) && options.noLib !== true);
  const isEdited = namesOurs(own) || own.noLib === true || own.lib === null || own.typeRoots === null;
  if (!isEdited) return { changes: {}, assumptions: [] };
  const [lib, types] = [restoreLib(situation, earlier), restoreTypes(situation, earlier)];
  const wanted = {
    noLib: situation.inherited.noLib || earlier?.noLib === false ? false : undefined,
    ...lib.changes,
    ...types.changes,
  };
  return {
    changes: Object.fromEntries(Object.entries(wanted).filter(([name, value]) => !isDeepStrictEqual(value, own[name]))),
    assumptions: [...lib.assumptions, ...types.assumptions],
  };
}
