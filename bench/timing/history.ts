import { cpSync } from "node:fs";
import path from "node:path";
import { readDeclarations } from "../../src/generate/declarations.js";
import { FLATTEN_FILE, generate } from "../../src/generate/generate.js";
import { projectRoot, type Release } from "../../src/generate/releases.js";
import { readStockLib } from "../../src/generate/stock.js";
import { allCases, casesSetup, failingCases } from "../../conformance/support/cases.js";
import { configFor, type Setup } from "../../conformance/support/variants.js";
import type { Workspace } from "../../conformance/support/workspace.js";
import type { Arm } from "./measure.js";

const returningT = (...parameters: string[]): string[] => parameters.map((type) => `concat(...items: ${type}): T[];`);

/** Stock's comes first, as the baseline. */
const SIGNATURES: Record<string, string[]> = {
  "2018 ConcatArray (stock)": returningT("ConcatArray<T>[]", "(T | ConcatArray<T>)[]"),
  "2014 generic lists": ["concat<U extends T[]>(...items: U[]): T[];", ...returningT("T[]")],
  "2016 one union": returningT("(T | T[])[]"),
  "2016 lists first": returningT("T[][]", "(T | T[])[]"),
  "2017 read-only": returningT("ReadonlyArray<T>[]", "(T | ReadonlyArray<T>)[]"),
  "2017 union": returningT("(T[] | ReadonlyArray<T>)[]", "(T | T[] | ReadonlyArray<T>)[]"),
  "2018 four overloads": returningT("T[][]", "ReadonlyArray<T>[]", "(T | T[])[]", "(T | ReadonlyArray<T>)[]"),
  "2018 InputArray": returningT("InputArray<T>[]", "(T | InputArray<T>)[]"),
  "2019 Flatten proposal": [
    ...returningT("ConcatArray<T>[]"),
    "concat<U extends any[]>(...items: U): (T | Flatten<U[number]>)[];",
  ],
};

const INPUT_ARRAY =
  "type InputArray<T> = { readonly length: number; readonly [n: number]: T; join(separator?: string): string };";

/** Builds the stock lib once for each signature, with only `concat` changed. Returns the arms for a setup. */
export function buildHistory(workspace: Workspace, release: Release): (setup: Setup) => Arm[] {
  const stock = readStockLib(release);
  const sources = Object.entries(SIGNATURES).map(([lib, overloads], at) => {
    const text = `${INPUT_ARRAY}\n/** @into es5: Array ReadonlyArray */\ninterface Concat<T> {\n${overloads.join("\n")}\n}`;
    return { lib, files: [workspace.write(`history/${at}.ts`, text)] };
  });
  const ours = ["concat.ts", "shared/gates.ts", "shared/widening.ts"].map((file) =>
    path.join(projectRoot, "lib", file),
  );
  const builds = [...sources, { lib: "strict-array-lib's concat", files: ours }].map(({ lib, files }, at) => {
    const directory = `history/${release.name}-${at}`;
    const installed = workspace.path(directory, "node_modules", "strict-array-lib");
    generate([stock], readDeclarations([FLATTEN_FILE, ...files])).writeTo(path.join(installed, "dist", "libs"));
    cpSync(path.join(projectRoot, "package.json"), path.join(installed, "package.json"));
    return { lib, directory };
  });
  return (setup) =>
    builds.map(({ lib, directory }) => ({ lib, config: configFor(workspace, "default", setup, directory) }));
}

export interface HistoryCases {
  compiler: string;
  lib: string;
  passed: string[];
  failed: string[];
}

export async function historyCases(release: Release, armsFor: (setup: Setup) => Arm[]): Promise<HistoryCases[]> {
  const names = allCases()
    .filter(({ name, modes }) => name.startsWith("concat/") && modes.includes("default"))
    .map(({ name }) => name);
  const results = [];
  for (const { lib, config } of armsFor(casesSetup(names))) {
    const failing = await failingCases(release, config, names);
    results.push({
      compiler: release.name,
      lib,
      passed: names.filter((name) => !failing.has(name)),
      failed: [...failing.keys()],
    });
  }
  return results;
}
