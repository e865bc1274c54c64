import fs from "node:fs";
import path from "node:path";
import type { Compiler } from "../toolchain/compiler.js";
import type { Entries } from "./entries.js";
import { identityOf } from "../config/siblings.js";
import { ancestorsOf, dependenciesIn, packageRootsOf, usesPackage } from "../io/packages.js";
import { loadTsconfig, type Tsconfig } from "../config/tsconfig.js";

/** A reason why `noLib` does not hold in a project. */
export interface Hazard {
  /** Completes "Picked the overlay because ...". */
  reason: string;
  /** What makes `noLib` safe all the same. */
  remedy?: string;
  /** Whether a later release of this package may end it. */
  update?: boolean;
}

const LINTER_PACKAGES = ["typescript-eslint", "@typescript-eslint/parser", "@typescript-eslint/eslint-plugin"];

export const usesTypescriptEslint = ({ directory }: Tsconfig): boolean =>
  LINTER_PACKAGES.some((name) => usesPackage(directory, name));

export function hazardsOfNoLib(config: Tsconfig, compiler: Compiler, entries: Entries): Hazard[] {
  const { directory, inherited } = config;
  const found: (Hazard | false | null | undefined)[] = [
    entries.isBehind && {
      reason: `TypeScript ${compiler.version} is newer than this release of strict-array-lib, which under noLib would give it the lib of ${entries.release}`,
      update: true,
    },
    isBuiltByNext(config) && {
      reason: 'Next writes "lib" back into the tsconfig, and its build then fails with TS5053',
    },
    usesPackage(directory, "oxlint-tsgolint") && {
      reason: "oxlint --type-aware stops reporting floating promises under noLib, without a word",
    },
    replacesLibs(config, compiler) && {
      reason: "noLib would drop the libs that the project replaces through libReplacement",
    },
    inherited.lib &&
      !compiler.isAtLeast("7.0") && {
        reason: `noLib needs "lib": null over the base config's "lib", and that crashes tsc --showConfig on TypeScript ${compiler.version}`,
      },
    usesTypescriptEslint(config) && {
      reason: "the project uses typescript-eslint: under noLib it no longer recognises Error and Promise",
      remedy:
        'Add strictArrays.configs.noLib last in your ESLint config, after: import strictArrays from "strict-array-lib/eslint" (see docs/setup.md)',
    },
  ];
  return found.filter((each) => typeof each === "object" && each !== null);
}

const NEXT_CONFIGS = ["js", "mjs", "cjs", "ts", "mts"].map((extension) => `next.config.${extension}`);

/** The Next apps that a config may belong to: the one in its own folder, and the one at the root of its package. */
function nextAppsOf({ directory }: Tsconfig): string[] {
  const root = packageRootsOf(directory)[0];
  const isApp = (folder: string): boolean =>
    ["next-env.d.ts", ...NEXT_CONFIGS].some((name) => fs.existsSync(path.join(folder, name))) ||
    (folder === root && dependenciesIn(root).includes("next"));
  return [directory, root ?? directory].filter(isApp);
}

export const isBesideNextApp = (config: Tsconfig): boolean => nextAppsOf(config).length > 0;

/** Next reads one config of an app, with its bases: tsconfig.json, or the one that `tsconfigPath` names. */
function isBuiltByNext(config: Tsconfig): boolean {
  return nextAppsOf(config).some((app) => {
    const settings = NEXT_CONFIGS.map((name) => path.join(app, name))
      .filter((file) => fs.existsSync(file))
      .map((file) => fs.readFileSync(file, "utf8"))
      .join("\n");
    // The setting is code, so any config that it could name counts.
    if (settings.includes("tsconfigPath") && settings.includes(path.basename(config.file.path))) return true;
    const main = path.join(app, "tsconfig.json");
    if (!fs.existsSync(main)) return false;
    const built = loadTsconfig(main);
    return [identityOf(built), ...built.bases].includes(identityOf(config));
  });
}

/** Before 6.0 the option is on unless it is turned off, so an installed replacement is enough. */
function replacesLibs({ options, directory }: Tsconfig, compiler: Compiler): boolean {
  if (typeof options.libReplacement === "boolean" || compiler.isAtLeast("6.0")) return options.libReplacement === true;
  return ancestorsOf(directory)
    .map((each) => path.join(each, "node_modules", "@typescript"))
    .some((scope) => fs.existsSync(scope) && fs.readdirSync(scope).some((name) => name.startsWith("lib-")));
}
