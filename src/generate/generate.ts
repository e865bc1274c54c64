import { readFileSync } from "node:fs";
import path from "node:path";
import { EXTRAS } from "../extras.js";
import { Additions } from "./additions.js";
import { renderHelpers } from "./aliases.js";
import { closureOf, levelsOf } from "./closure.js";
import { type Declarations, readDeclarations, sourceFilesIn } from "./declarations.js";
import { EDITIONS, helpersModuleOf } from "./editions.js";
import { Output } from "./output.js";
import { addOverlay } from "./overlay.js";
import { projectRoot } from "./releases.js";
import { addReplacement } from "./replacement.js";
import { checkShapes, patchesFor, type Shapes } from "./shapes.js";
import type { StockLib } from "./stock.js";

export const SHAPES_FILE = path.join(projectRoot, "lib", "stock-shapes.json");

export const FLATTEN_FILE = path.join(projectRoot, "types", "flatten.ts");

export const declarationFiles = (): string[] => [FLATTEN_FILE, ...sourceFilesIn(path.join(projectRoot, "lib"))];

export const projectDeclarations = (): Declarations => readDeclarations(declarationFiles());

/** Every generated declaration file. `stocks` come oldest first. */
export function generate(stocks: StockLib[], { patches, aliases }: Declarations): Output {
  const shapes = JSON.parse(readFileSync(SHAPES_FILE, "utf8")) as Shapes;
  const output = new Output();
  for (const stock of stocks) {
    checkShapes(stock, patches, shapes);
    const own = patchesFor(stock, patches);
    const additions = new Additions(output, stock, own);
    addReplacement(output, stock, own, additions);
    addExtras(output, stock, additions);
  }
  addOverlay(output, stocks.at(-1)!, patches);
  for (const name of new Set(EDITIONS.map(helpersModuleOf))) {
    const own = patches.filter(({ edition }) => helpersModuleOf(edition) === name);
    const overloads = own.flatMap(({ members }) => [...members.values()].flat());
    output.files.set(`lib/${name}.d.ts`, renderHelpers(aliases, overloads));
  }
  addRefusal(output, "5.9", "on 5.4 to 5.8, use strict-array-lib/overlay/<es level> instead of noLib");
  addRefusal(output, "5.4", "the overlay runs on nothing older");
  return output;
}

function addExtras(output: Output, stock: StockLib, additions: Additions): void {
  for (const extra of EXTRAS) {
    for (const level of levelsOf(stock)) {
      const files = additions.filesFor(extra, closureOf(stock, level));
      output.addEntry(`ts${stock.release}/extra/${extra}/${level}.d.ts`, files);
      // For a project that has only a part of this edition.
      for (const file of files) {
        const part = new RegExp(`/${extra}\\.(${level}\\..+\\.d\\.ts)$`).exec(file)?.[1];
        if (part) output.addEntry(`ts${stock.release}/extra/${extra}/${part}`, [file]);
      }
    }
  }
}

/** A syntax error: the one kind that `skipLibCheck` does not hide and that stops all later errors. */
function addRefusal(output: Output, oldest: string, advice: string): void {
  output.files.set(
    `unsupported/needs-typescript-${oldest}-or-later.d.ts`,
    `"strict-array-lib needs TypeScript ${oldest} or later: ${advice}\n`,
  );
}
