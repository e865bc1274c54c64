import { Command, Option } from "commander";
import { supportedReleaseNames } from "../src/generate/releases.js";
import { generatePrograms } from "./check/generator/programs.js";
import { breaksGuarantee, tryPrograms } from "./check/generator/trial.js";
import { positiveInteger, runCommand } from "./support/options.js";
import { markdownTable } from "./support/table.js";

const { count, seed, compiler, list } = new Command("npm run oracle:programs --")
  .description(
    "Judges generated programs. Fails on a corruption that is safe or unseen, and on a twin that is reported.",
  )
  .option("--count <number>", "corrupting programs to make", positiveInteger, 1000)
  .option("--seed <number>", "seed of the draw", positiveInteger, 1)
  .option("--list", "name the undecided programs too")
  .addOption(new Option("--compiler <release>", "compiler to use").choices(supportedReleaseNames()).default("7.1"))
  .parse()
  .opts<{ count: number; seed: number; compiler: string; list?: boolean }>();

await runCommand(async () => {
  const tried = await tryPrograms(compiler, generatePrograms(count, seed));
  for (const each of tried.filter((each) => breaksGuarantee(each) || (list && each.verdict === "undecided")))
    console.log(
      `${each.verdict}: ${each.isTwin ? "twin of " : ""}${each.name}${each.reason ? `: ${each.reason}` : ""}`,
    );
  const verdicts = ["corrupts", "undecided", "safe", "unseen"];
  const rowOf = (isTwin: boolean): number[] =>
    verdicts.map((verdict) => tried.filter((each) => each.isTwin === isTwin && each.verdict === verdict).length);
  const rows = [
    ["Corrupting", ...rowOf(false)],
    ["Harmless twins", ...rowOf(true)],
  ];
  console.log(markdownTable([`Programs that compile on ${compiler}`, ...verdicts], rows));
  if (tried.some(breaksGuarantee)) process.exitCode = 1;
});
