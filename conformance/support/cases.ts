import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { projectRoot, type Release } from "../../src/generate/releases.js";
import { assertChecked, compile, type Diagnostic } from "./compile.js";
import { type Mode, type Setup, STRICT_OPTIONS } from "./variants.js";

export const CASES_DIRECTORY = path.join(projectRoot, "test", "cases");

export const CASE_GROUPS = [
  "keep",
  "default",
  "restore",
  "released",
  "refused",
  "looser",
  "hard",
  "strict",
  "strict-keep",
  "stretch",
] as const;

/** Names such as `keep/at-may-miss`. */
export function caseNames(groups: readonly string[] = CASE_GROUPS): string[] {
  return groups.flatMap((group) =>
    readdirSync(path.join(CASES_DIRECTORY, group)).map((file) => `${group}/${path.basename(file, ".ts")}`),
  );
}

const fileOf = (name: string): string => path.join(CASES_DIRECTORY, `${name}.ts`);

/** The modes on a case's second line, such as `// Modes: strict, default+no-any`. */
export function modesOf(name: string): Mode[] {
  const names = /^\/\/ Modes: (.+)$/m.exec(readFileSync(fileOf(name), "utf8"))?.[1];
  if (!names) throw new Error(`${name} does not name its modes`);
  return names.split(", ").map((each) => {
    const [variant, ...extras] = each.replace(/^pitfalls/, "default/$&").split(/[+/]/);
    return { variant: variant as Mode["variant"], extras };
  });
}

/** Every case is a module, so one program can hold them all. */
export function casesSetup(names: string[], extras: string[] = []): Setup {
  const files = [path.join(CASES_DIRECTORY, "globals.d.ts"), ...names.map(fileOf)];
  return { lib: ["esnext"], extras, config: { compilerOptions: STRICT_OPTIONS, files } };
}

/** The errors of each failing case. */
export async function failingCases(
  release: Release,
  config: string,
  names: string[],
): Promise<Map<string, Diagnostic[]>> {
  const compilation = await compile(release, config);
  assertChecked(compilation, "The cases");
  const errorsOf = (name: string): Diagnostic[] => compilation.diagnostics.filter(({ file }) => file === fileOf(name));
  return new Map(names.map((name) => [name, errorsOf(name)] as const).filter(([, errors]) => errors.length > 0));
}
