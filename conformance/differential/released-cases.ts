// Compiles the cases and the type tests that a release shipped with, on that release and on today's declarations.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Release } from "../../src/generate/releases.js";
import { assertChecked, compile } from "../support/compile.js";
import { offers, releasedBuild } from "../support/released.js";
import { configFor, type Mode, modeName, STRICT_OPTIONS } from "../support/variants.js";
import { Workspace } from "../support/workspace.js";
import { BASE_MODES, EXTRA_MODES } from "./sample.js";

/** What may fail today, in every mode or in the one named, with the reason. */
const GIVEN_UP: Record<string, string> = {
  "search-as-value-wrong-needle.ts": "A search that is passed as a value must take a wider needle, and so takes any.",
  "map-union-typed-array.ts in default + fewer-casts":
    "The second release overloaded `map` for `thisArg`, and a union can call a method that only one member overloads.",
};

/** tsd's check as an ordinary function: the value must at least fit the expected type. */
const TSD = "export function expectType<Expected>(actual: Expected): void;";

async function errorsIn(workspace: Workspace, release: Release, mode: Mode, build: string): Promise<Set<string>> {
  const files = ["test/cases", "test-d"].flatMap((home) =>
    readdirSync(path.join(build, home), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => workspace.write(path.join(home, name), readFileSync(path.join(build, home, name), "utf8"))),
  );
  const compilerOptions = { ...STRICT_OPTIONS, skipLibCheck: true, paths: { tsd: [workspace.write("tsd.d.ts", TSD)] } };
  const setup = { lib: ["esnext"], extras: mode.extras, config: { compilerOptions, files } };
  const compilation = await compile(release, configFor(workspace, mode.variant, setup));
  assertChecked(compilation, "The released cases");
  const isGivenUp = (name: string): boolean => name in GIVEN_UP || `${name} in ${modeName(mode)}` in GIVEN_UP;
  const kept = compilation.diagnostics.filter(({ file }) => !isGivenUp(path.basename(file)));
  return new Set(
    kept.map(({ file, line }) => `${modeName(mode)}: ${path.relative(workspace.directory, file)}:${line}`),
  );
}

/** The lines that passed with `commit`, in a file that passed as a whole, and fail today. */
export async function brokenSince(commit: string, workspace: Workspace, release: Release): Promise<string[]> {
  const build = releasedBuild(commit);
  const earlier = new Workspace({ build });
  const fileOf = (place: string): string => place.replace(/:\d+$/, "");
  try {
    const broken: string[] = [];
    for (const mode of [...BASE_MODES, ...EXTRA_MODES].filter((each) => offers(build, each))) {
      const failed = new Set([...(await errorsIn(earlier, release, mode, build))].map(fileOf));
      broken.push(
        ...[...(await errorsIn(workspace, release, mode, build))].filter((each) => !failed.has(fileOf(each))),
      );
    }
    return broken;
  } finally {
    earlier.remove();
  }
}
