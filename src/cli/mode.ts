import fs from "node:fs";
import path from "node:path";
import type { Compiler } from "./compiler.js";
import { isHostLib, type Mode, parseEntry } from "./entries.js";
import { Failure } from "./failure.js";
import { isFile } from "./text-file.js";
import { ancestorsOf, type Tsconfig } from "./tsconfig.js";

const LINTER_PACKAGES = ["typescript-eslint", "@typescript-eslint/parser", "@typescript-eslint/eslint-plugin"];

const LINTER_FAULT = "under noLib it no longer recognises Error and Promise";

/** The mode asked for, else the one in use, else the one that suits the project. */
export function chooseMode(
  asked: Mode | undefined,
  config: Tsconfig,
  compiler: Compiler,
): { mode: Mode; note?: string } {
  const entries = (config.options.types ?? []).flatMap((name) => parseEntry(name) ?? []);
  const current = entries.find(({ lib }) => !isHostLib(lib))?.mode;
  const isLinted = usesTypescriptEslint(config.directory);
  const mode = asked ?? current ?? (isLinted ? "overlay" : "default");

  if (!compiler.isAtLeast(mode === "overlay" ? "5.4" : "5.9")) {
    throw new Failure(
      `TypeScript ${compiler.version} is not supported: noLib needs 5.9 or later, and --overlay needs 5.4 or later`,
    );
  }
  if (!isLinted || mode === current || asked === "overlay") return { mode };
  const note =
    mode === "overlay"
      ? `Picked the overlay because the project uses typescript-eslint: ${LINTER_FAULT}.`
      : `The project uses typescript-eslint, and ${LINTER_FAULT}. Give it a tsconfig of its own: see docs/setup.md.`;
  return { mode, note };
}

function usesTypescriptEslint(directory: string): boolean {
  const ancestors = ancestorsOf(directory);
  const repositoryRoot = ancestors.findIndex((each) => fs.existsSync(path.join(each, ".git")));
  return ancestors.slice(0, repositoryRoot < 0 ? undefined : repositoryRoot + 1).some((each) => {
    const manifest = path.join(each, "package.json");
    const text = isFile(manifest) ? fs.readFileSync(manifest, "utf8") : "";
    // Installed but not listed, it came with a shared config.
    return LINTER_PACKAGES.some(
      (name) => text.includes(`"${name}":`) || fs.existsSync(path.join(each, "node_modules", name)),
    );
  });
}
