import path from "node:path";
import { Command, Option } from "commander";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { differencesFromStock } from "./differential/differences.js";
import { kindOf, KINDS } from "./differential/kinds.js";
import { BASE_MODES, EXTRA_MODES, sampleProbes } from "./differential/sample.js";
import { positiveInteger, runCommand } from "./support/options.js";
import { markdownTable } from "./support/table.js";
import { modeName } from "./support/variants.js";
import { Workspace } from "./support/workspace.js";

const options = new Command("npm run differential --")
  .description("Compiles right and mistaken calls on stock and in every mode. A difference of no known kind fails.")
  .option("--sample <count>", "calls to draw from each family of methods, instead of all", positiveInteger)
  .option("--seed <number>", "seed of the draw", positiveInteger, 1)
  .option("--build <directory>", "another built checkout to check instead of this one")
  .option("--no-extras", "leave the extras out")
  .addOption(new Option("--compiler <release>", "compiler to ask").choices(supportedReleaseNames()).default("7.1"))
  .parse()
  .opts<{ sample?: number; seed: number; build?: string; extras: boolean; compiler: string }>();

await runCommand(async () => {
  const workspace = new Workspace(options.build ? { build: path.resolve(options.build) } : {});
  try {
    const probes = sampleProbes(options.sample ?? Infinity, options.seed);
    const modes = [...BASE_MODES, ...(options.extras ? EXTRA_MODES : [])];
    console.error(`Compiling ${probes.length} calls in ${modes.length} modes ...`);
    const differences = await differencesFromStock(workspace, loadRelease(options.compiler), modes, probes);
    const unexplained = differences.filter((each) => !kindOf(each));
    for (const { mode, verdict, probe } of unexplained) console.log(`[${modeName(mode)}] ${verdict} ${probe.code}`);

    const rows = [...KINDS, undefined].map((kind) => {
      const own = differences.filter((each) => kindOf(each) === kind);
      const counts = BASE_MODES.map((mode) => own.filter((each) => each.mode === mode).length);
      return [kind?.name ?? "of no known kind", ...counts, own.length - counts.reduce((sum, count) => sum + count)];
    });
    console.log(
      markdownTable([`Differences in ${probes.length} calls`, ...BASE_MODES.map(modeName), "with extras"], rows),
    );
    if (unexplained.length > 0) process.exitCode = 1;
  } finally {
    workspace.remove();
  }
});
