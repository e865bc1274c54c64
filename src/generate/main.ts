import { writeFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { generate, projectDeclarations, SHAPES_FILE } from "./generate.js";
import { loadRelease, projectRoot, supportedReleaseNames } from "./releases.js";
import { currentShapes } from "./shapes.js";
import { readStockLib } from "./stock.js";

try {
  const { values } = parseArgs({ options: { "accept-shapes": { type: "boolean" } } });
  const stocks = supportedReleaseNames().map(loadRelease).map(readStockLib);
  const declarations = projectDeclarations();
  if (values["accept-shapes"]) {
    writeFileSync(SHAPES_FILE, JSON.stringify(currentShapes(stocks, declarations.patches), null, 2) + "\n");
  }
  generate(stocks, declarations).writeTo(path.join(projectRoot, "dist", "libs"));
} catch (error) {
  console.error(`generate: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
