import { Command, Option } from "commander";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { FORMS, KNOWN_HOLE } from "./oracle/calls.js";
import { judge, type Judgement } from "./oracle/judge.js";
import { generateProbes, type Probe } from "./oracle/probes.js";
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

function rowOf(methods: string, mode: Mode, probes: Probe[], { accepted, unsound }: Judgement): (string | number)[] {
  const inConcat = unsound.filter(({ method }) => method === "concat");
  return [methods, modeName(mode), probes.length, accepted.length, unsound.length, inConcat.length];
}

await runCommand(async () => {
  const workspace = new Workspace();
  const ask = (mode: Mode, probes: Probe[]): Promise<Judgement> =>
    judge(workspace, loadRelease(compiler), mode, probes);
  const rows = [];
  try {
    for (const [name, forms] of Object.entries(FORMS)) {
      const isProfile = name === "default" || name === "strict";
      const probes = generateProbes(forms, isProfile ? calls : Math.ceil(calls / 4), seed);
      const ours: Mode = isProfile ? { variant: name, extras: [] } : { variant: "default", extras: [name] };
      const [onStock, own] = [await ask(STOCK, probes), await ask(ours, probes)];
      rows.push(rowOf(`changed by ${name}`, STOCK, probes, onStock), rowOf(`changed by ${name}`, ours, probes, own));
      // An extra answers for the false types that it adds. It cannot take a call away from stock's overloads.
      for (const { call, check } of own.unsound.filter((probe) => isProfile || !onStock.unsound.includes(probe))) {
        console.log(`[${modeName(ours)}] ${call} ${check}`);
        process.exitCode = 1;
      }
    }
    const probes = generateProbes(KNOWN_HOLE, Math.ceil(calls / 20), seed);
    const plain: Mode = { variant: "default", extras: [] };
    rows.push(rowOf("the known hole in reduce", plain, probes, await ask(plain, probes)));
  } finally {
    workspace.remove();
  }
  console.log(markdownTable(["Methods", "Lib", "Calls", "Compile", "False types", "Of those, concat"], rows));
});
