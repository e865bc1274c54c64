import path from "node:path";
import { Command } from "commander";
import { loadRelease } from "../src/generate/releases.js";
import { OPTIONS } from "./edits/parts.js";
import { tryEdits } from "./edits/trial.js";
import { CLI } from "./support/check-command.js";
import { positiveInteger, runCommand } from "./support/options.js";
import { markdownTable } from "./support/table.js";

const { compiler, count, seed, cli } = new Command("npm run oracle:edits --")
  .description("Runs tidy and --fix on generated projects, and has plain tsc judge each edit.")
  .option("--compiler <release>", "the compiler to use", "7.1")
  .option("--count <count>", "samples in each project", positiveInteger, 1000)
  .option("--seed <seed>", "draws the samples", positiveInteger, 1)
  .option("--cli <file>", "dist/cli.cjs of another build", CLI)
  .parse()
  .opts<{ compiler: string; count: number; seed: number; cli: string }>();

await runCommand(async () => {
  const trials = Object.keys(OPTIONS).map((name) => ({
    name,
    ...tryEdits(path.resolve(cli), loadRelease(compiler), name, count, seed),
  }));
  const rows = trials.map(({ name, samples, edited, faults }) => [name, samples, edited, faults.length]);
  console.log(markdownTable(["Options", "Samples", "Edited", "Faults"], rows));
  const faults = trials.flatMap((each) => each.faults);
  if (faults.length > 0) throw new Error(faults.join("\n"));
});
