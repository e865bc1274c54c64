import { cpSync } from "node:fs";
import path from "node:path";
import { mapInParallel } from "../../conformance/support/parallel.js";
import { markdownTable } from "../../conformance/support/table.js";
import { configFor, type Setup, type Variant } from "../../conformance/support/variants.js";
import type { Workspace } from "../../conformance/support/workspace.js";
import { EXTRAS } from "../../src/extras.js";
import { readDeclarations } from "../../src/generate/declarations.js";
import { declarationFiles, generate } from "../../src/generate/generate.js";
import { projectRoot, type Release } from "../../src/generate/releases.js";
import { readStockLib } from "../../src/generate/stock.js";
import { countInstructions } from "./count.js";

/** What one file of `lib/`, or one extra, adds to a compile. */
export interface Price {
  part: string;
  instructions: number;
  /** As a share of the whole compile on the stock lib. */
  share: number;
}

/** A file costs what the compile saves without its interfaces, and an extra what it adds. */
export async function measurePrices(
  workspace: Workspace,
  release: Release,
  variant: Variant,
  setup: Setup,
): Promise<Price[]> {
  const stock = readStockLib(release);
  const files = declarationFiles();
  // All builds lie equally deep, since the length of a path shows in the count.
  const build = (at: number, kept: string[]): string => {
    const home = `prices/${String(at).padStart(2, "0")}`;
    const installed = workspace.path(home, "node_modules", "strict-array-lib");
    generate([stock], readDeclarations(files, kept)).writeTo(path.join(installed, "dist", "libs"));
    cpSync(path.join(projectRoot, "package.json"), path.join(installed, "package.json"));
    return home;
  };
  const priced = files.filter((file) =>
    readDeclarations(files, [file]).patches.some(({ edition }) => edition === variant),
  );
  const whole = build(0, files);
  const configs = [
    configFor(workspace, "stock", setup, whole),
    configFor(workspace, variant, setup, whole),
    ...priced.map((file, at) =>
      configFor(
        workspace,
        variant,
        setup,
        build(
          at + 1,
          files.filter((each) => each !== file),
        ),
      ),
    ),
    ...EXTRAS.map((extra) => configFor(workspace, variant, { ...setup, extras: [extra] }, whole)),
  ];
  const [onStock, ours, ...counts] = (await mapInParallel(configs, (config) => countInstructions(release, config))) as [
    number,
    number,
    ...number[],
  ];
  const price = (part: string, instructions: number): Price => ({ part, instructions, share: instructions / onStock });
  return [
    price(`all of ${variant}`, ours - onStock),
    ...priced.map((file, at) => price(path.relative(projectRoot, file), ours - counts[at]!)),
    ...EXTRAS.map((extra, at) => price(`extra ${extra}`, counts[priced.length + at]! - ours)),
  ];
}

export function pricesTable(title: string, prices: Price[]): string {
  return markdownTable(
    [title, "Million instructions", "Over stock"],
    prices.map(({ part, instructions, share }) => [
      part,
      (instructions / 1e6).toFixed(1),
      `${(share * 100).toFixed(1)}%`,
    ]),
  );
}
