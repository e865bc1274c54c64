import { Command } from "commander";
import { listOf, runCommand } from "../conformance/support/options.js";
import { Workspace } from "../conformance/support/workspace.js";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { hasValgrind } from "./instructions/count.js";
import { measurePrices, pricesTable } from "./instructions/prices.js";
import { everydaySetup } from "./timing/everyday.js";

const MODES = ["default", "overlay", "strict"] as const;

const { libs } = new Command("npm run price --")
  .description("Prints what each file of lib/ and each extra costs on the workload of everyday calls.")
  .option("--libs <list>", "modes to price", listOf(MODES), ["default"])
  .parse()
  .opts<{ libs: (typeof MODES)[number][] }>();

await runCommand(async () => {
  if (!hasValgrind()) throw new Error("valgrind is not installed, and wall time is too noisy to price one file");
  const release = loadRelease(supportedReleaseNames().at(-1)!);
  const workspace = new Workspace();
  try {
    for (const lib of libs) {
      console.error(`Counting instructions for ${lib} ...`);
      const prices = await measurePrices(workspace, release, lib, everydaySetup(workspace));
      console.log(`${pricesTable(`Everyday calls on ${release.name}`, prices)}\n`);
    }
  } finally {
    workspace.remove();
  }
});
