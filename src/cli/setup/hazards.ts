import fs from "node:fs";
import path from "node:path";
import type { Compiler } from "../toolchain/compiler.js";
import type { Entries } from "./entries.js";
import { ancestorsOf, dependenciesIn, packageRootsOf, usesPackage } from "../io/packages.js";
import type { Tsconfig } from "../config/tsconfig.js";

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
    isNextApp(config) && { reason: 'Next writes "lib" back into the tsconfig, and its build then fails with TS5053' },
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

/** Next edits only the tsconfig of the app itself, not those of other packages in its workspace. */
function isNextApp({ directory }: Tsconfig): boolean {
  const hasFile = (name: string): boolean => fs.existsSync(path.join(directory, name));
  const configs = ["js", "mjs", "ts", "mts"].map((extension) => `next.config.${extension}`);
  return dependenciesIn(packageRootsOf(directory)[0]).includes("next") || ["next-env.d.ts", ...configs].some(hasFile);
}

/** Before 6.0 the option is on unless it is turned off, so an installed replacement is enough. */
function replacesLibs({ options, directory }: Tsconfig, compiler: Compiler): boolean {
  if (typeof options.libReplacement === "boolean" || compiler.isAtLeast("6.0")) return options.libReplacement === true;
  return ancestorsOf(directory)
    .map((each) => path.join(each, "node_modules", "@typescript"))
    .some((scope) => fs.existsSync(scope) && fs.readdirSync(scope).some((name) => name.startsWith("lib-")));
}
