import { Command, Option } from "commander";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { FORMS } from "./oracle/calls.js";
import { judge } from "./oracle/judge.js";
import { generateProbes } from "./oracle/probes.js";
import { positiveInteger, runCommand } from "./support/options.js";
import { markdownTable } from "./support/table.js";
import { Workspace } from "./support/workspace.js";

const { calls, seed, compiler } = new Command("npm run oracle --")
  .description("Runs generated calls in Node, and has the compiler confirm that each result fits its type.")
  .option("--calls <count>", "calls for each profile", positiveInteger, 20_000)
  .option("--seed <number>", "seed of the generator", positiveInteger, 1)
  .addOption(new Option("--compiler <release>", "compiler to ask").choices(supportedReleaseNames()).default("7.1"))
  .parse()
  .opts<{ calls: number; seed: number; compiler: string }>();

await runCommand(async () => {
  const workspace = new Workspace();
  const rows = [];
  try {
    for (const profile of ["default", "strict"] as const) {
      const probes = generateProbes(FORMS[profile], calls, seed);
      for (const variant of ["stock", profile] as const) {
        const { accepted, unsound } = await judge(workspace, loadRelease(compiler), variant, probes);
        const inConcat = unsound.filter(({ method }) => method === "concat");
        rows.push([`changed by ${profile}`, variant, probes.length, accepted.length, unsound.length, inConcat.length]);
        if (variant === "stock" || unsound.length === 0) continue;
        for (const { call, check } of unsound) console.log(`[${variant}] ${call} ${check}`);
        process.exitCode = 1;
      }
    }
  } finally {
    workspace.remove();
  }
  console.log(markdownTable(["Methods", "Lib", "Calls", "Compile", "False types", "Of those, concat"], rows));
});
