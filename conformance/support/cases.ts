import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { EXTRAS } from "../../src/extras.js";
import { projectRoot, type Release } from "../../src/generate/releases.js";
import { assertChecked, compile, type Diagnostic } from "./compile.js";
import { type Mode, type Setup, STRICT_OPTIONS } from "./variants.js";

export const CASES_DIRECTORY = path.join(projectRoot, "test", "cases");

/** What the header of a case says. test/cases/README.md has the format. */
export interface Case {
  /** Such as `at/at-may-miss`. */
  name: string;
  passesOnStock: boolean;
  modes: string[];
  limits: string[];
}

const PLAIN_MODES = ["default", "overlay", "strict"];
const EVERY_MODE = [...PLAIN_MODES, ...PLAIN_MODES.map((name) => `${name}+extras`)];

const fileOf = (name: string): string => path.join(CASES_DIRECTORY, `${name}.ts`);

function readCase(name: string): Case {
  const text = readFileSync(fileOf(name), "utf8");
  const listed = (key: string): string[] =>
    (RegExp(`^// ${key}: (.+)$`, "m").exec(text)?.[1]!.split(", ") ?? []).flatMap((each) =>
      each === "every" ? EVERY_MODE : each,
    );
  const [[stock], modes, limits] = [listed("Stock"), listed("Modes"), listed("Known limit")];
  if (stock !== "passes" && stock !== "fails") throw new Error(`${name} does not say whether it passes on stock`);
  if (modes.length + limits.length === 0) throw new Error(`${name} does not name its modes`);
  return { name, passesOnStock: stock === "passes", modes, limits };
}

export const allCases = (): Case[] =>
  readdirSync(CASES_DIRECTORY, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".d.ts"))
    .map((file) => file.replaceAll(path.sep, "/").replace(/\.ts$/, ""))
    .sort()
    .map(readCase);

export const isMeantFor = ({ modes, limits }: Case, mode: string): boolean => [...modes, ...limits].includes(mode);

/** The order of the extras matters, so each mode takes them in another. */
const ALL_EXTRAS: Record<string, string[]> = {
  default: [...EXTRAS],
  overlay: EXTRAS.toReversed(),
  strict: EXTRAS.toSorted(),
};

export function modeOf(name: string): Mode {
  const [variant, ...extras] = name.split("+") as [Mode["variant"], ...string[]];
  return { variant, extras: extras[0] === "extras" ? ALL_EXTRAS[variant]! : extras };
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
