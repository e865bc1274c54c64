import { Command, Option } from "commander";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { FORMS, KNOWN_HOLE } from "./oracle/calls.js";
import { judge } from "./oracle/judge.js";
import { generateProbes } from "./oracle/probes.js";
import { positiveInteger, runCommand } from "./support/options.js";
import { markdownTable } from "./support/table.js";
import { type Mode, modeName, STOCK } from "./support/variants.js";
import { Workspace } from "./support/workspace.js";

const { calls, seed, compiler } = new Command("npm run oracle --")
  .description(
    "Runs generated calls in Node, and has the compiler confirm that each result and callback argument fits its type.",
  )
  .option("--calls <count>", "calls for each profile, and a quarter of that for each extra", positiveInteger, 20_000)
  .option("--seed <number>", "seed of the generator", positiveInteger, 1)
  .addOption(new Option("--compiler <release>", "compiler to ask").choices(supportedReleaseNames()).default("7.1"))
  .parse()
  .opts<{ calls: number; seed: number; compiler: string }>();

await runCommand(async () => {
  const workspace = new Workspace();
  const rows = [];
  try {
    for (const [name, forms] of Object.entries(FORMS)) {
      const isProfile = name === "default" || name === "strict";
      const probes = generateProbes(forms, isProfile ? calls : Math.ceil(calls / 4), seed);
      const ours: Mode = isProfile ? { variant: name, extras: [] } : { variant: "default", extras: [name] };
      for (const mode of [STOCK, ours]) {
        const { accepted, unsound } = await judge(workspace, loadRelease(compiler), mode, probes);
        const inConcat = unsound.filter(({ method }) => method === "concat");
        rows.push([
          `changed by ${name}`,
          modeName(mode),
          probes.length,
          accepted.length,
          unsound.length,
          inConcat.length,
        ]);
        if (mode === STOCK || unsound.length === 0) continue;
        for (const { call, check } of unsound) console.log(`[${modeName(mode)}] ${call} ${check}`);
        process.exitCode = 1;
      }
    }
    const probes = generateProbes(KNOWN_HOLE, Math.ceil(calls / 20), seed);
    const { accepted, unsound } = await judge(
      workspace,
      loadRelease(compiler),
      { variant: "default", extras: [] },
      probes,
    );
    rows.push(["the known hole in reduce", "default", probes.length, accepted.length, unsound.length, 0]);
  } finally {
    workspace.remove();
  }
  console.log(markdownTable(["Methods", "Lib", "Calls", "Compile", "False types", "Of those, concat"], rows));
});
