import { readFileSync } from "node:fs";
import path from "node:path";
import { HELPERS_FILE, renderHelpers } from "./aliases.js";
import { type Declarations, readDeclarations, sourceFilesIn } from "./declarations.js";
import { Output } from "./output.js";
import { addOverlay } from "./overlay.js";
import { projectRoot } from "./releases.js";
import { addReplacement } from "./replacement.js";
import { checkShapes, type Shapes } from "./shapes.js";
import type { StockLib } from "./stock.js";

export const SHAPES_FILE = path.join(projectRoot, "lib", "stock-shapes.json");

export const FLATTEN_FILE = path.join(projectRoot, "types", "flatten.ts");

export function projectDeclarations(): Declarations {
  return readDeclarations([FLATTEN_FILE, ...sourceFilesIn(path.join(projectRoot, "lib"))]);
}

/** Every generated declaration file. `stocks` come oldest first. */
export function generate(stocks: StockLib[], { patches, aliases }: Declarations): Output {
  const shapes = JSON.parse(readFileSync(SHAPES_FILE, "utf8")) as Shapes;
  const output = new Output();
  for (const stock of stocks) {
    checkShapes(stock, patches, shapes);
    addReplacement(output, stock, patches);
  }
  addOverlay(output, stocks.at(-1)!, patches);
  const overloads = patches.flatMap(({ members }) => [...members.values()].flat());
  output.files.set(HELPERS_FILE, renderHelpers(aliases, overloads));
  addRefusal(output, "5.9", "on 5.4 to 5.8, use strict-array-lib/overlay/<es level> instead of noLib");
  addRefusal(output, "5.4", "the overlay runs on nothing older");
  return output;
}

/** A syntax error: the one kind that `skipLibCheck` does not hide and that stops all later errors. */
function addRefusal(output: Output, oldest: string, advice: string): void {
  output.files.set(
    `unsupported/needs-typescript-${oldest}-or-later.d.ts`,
    `"strict-array-lib needs TypeScript ${oldest} or later: ${advice}\n`,
  );
}
