import path from "node:path";
import { Command, Option } from "commander";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { describeDifference, differencesOf } from "./differential/differences.js";
import { explanationOf } from "./differential/known.js";
import { BASE_MODES, EXTRA_MODES, sampleProbes } from "./differential/sample.js";
import { positiveInteger, runCommand } from "./support/options.js";
import { RELEASED_COMMITS } from "./support/released.js";
import { markdownTable } from "./support/table.js";
import { Workspace } from "./support/workspace.js";

const options = new Command("npm run differential --")
  .description(
    "Compiles right and mistaken calls on stock, in every mode and on each earlier release. A difference of no known kind fails.",
  )
  .option("--sample <count>", "calls to draw from each family of methods, instead of all", positiveInteger)
  .option("--seed <number>", "seed of the draw", positiveInteger, 1)
  .option("--build <directory>", "another built checkout to check instead of this one")
  .option("--no-extras", "leave the extras out")
  .option("--no-releases", "do not compare with the earlier releases, which are built from git history")
  .addOption(new Option("--compiler <release>", "compiler to ask").choices(supportedReleaseNames()).default("7.1"))
  .parse()
  .opts<{ sample?: number; seed: number; build?: string; extras: boolean; releases: boolean; compiler: string }>();

await runCommand(async () => {
  const workspace = new Workspace(options.build ? { build: path.resolve(options.build) } : {});
  try {
    const probes = sampleProbes(options.sample ?? Infinity, options.seed);
    const modes = [...BASE_MODES, ...(options.extras ? EXTRA_MODES : [])];
    console.error(`Compiling ${probes.length} calls in ${modes.length} modes ...`);
    const commits = options.releases ? RELEASED_COMMITS : [];
    const differences = await differencesOf(workspace, loadRelease(options.compiler), modes, probes, commits);
    const unexplained = differences.filter((each) => !explanationOf(each));
    for (const difference of unexplained) console.log(describeDifference(difference));

    const counts = new Map<string, number>();
    for (const each of differences) {
      const row = `${each.against}\n${explanationOf(each) ?? "of no known kind"}`;
      counts.set(row, (counts.get(row) ?? 0) + 1);
    }
    const rows = [...counts].sort().map(([row, count]) => [...row.split("\n"), count]);
    console.log(markdownTable(["Compared with", "Kind", `Differences in ${probes.length} calls`], rows));
    if (unexplained.length > 0) process.exitCode = 1;
  } finally {
    workspace.remove();
  }
});
