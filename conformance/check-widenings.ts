import { Command, Option } from "commander";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { judgeProject, type Trials } from "./check/judge.js";
import { CHECKED_PROJECTS } from "./check/projects.js";
import { listOf, runCommand } from "./support/options.js";
import { markdownTable } from "./support/table.js";
import { Workspace } from "./support/workspace.js";

const names = CHECKED_PROJECTS.map(({ name }) => name);

const { projects, compiler, ...trials } = new Command("npm run corpus:check --")
  .description(
    "Runs check over real projects. Fails on a report without a label, a real one that is lost, or a planted one called safe.",
  )
  .option("--projects <list>", "projects to check", listOf(names), names)
  .addOption(new Option("--compiler <release>", "compiler to use").choices(supportedReleaseNames()).default("7.1"))
  .option("--no-plant", "plant no corruptions")
  .option("--methods", "judge narrower methods too")
  .option("--fix", "count the widenings that --all --fix removes")
  .option("--time", "give the CPU time beside that of tsc; the machine must be idle")
  .parse()
  .opts<Trials & { projects: string[]; compiler: string }>();

await runCommand(async () => {
  const workspace = new Workspace();
  try {
    for (const isHeldOut of [false, true]) {
      const rows: [string, Record<string, number>][] = [];
      for (const project of CHECKED_PROJECTS.filter(
        (each) => projects.includes(each.name) && each.isHeldOut === isHeldOut,
      )) {
        const { counts, faults } = await judgeProject(
          project,
          workspace,
          loadRelease(project.compiler ?? compiler),
          trials,
        );
        for (const fault of faults) console.error(`${project.name}: ${fault}`);
        if (faults.length > 0) process.exitCode = 1;
        rows.push([project.compiler ? `${project.name}, on ${project.compiler}` : project.name, counts]);
      }
      const headings = Object.keys(rows[0]?.[1] ?? {});
      rows.push([
        "All",
        Object.fromEntries(headings.map((each) => [each, rows.reduce((sum, [, counts]) => sum + counts[each]!, 0)])),
      ]);
      const cells = rows.map(([name, counts]) => [name, ...headings.map((each) => Number(counts[each]!.toFixed(1)))]);
      if (headings.length > 0)
        console.log(markdownTable([`${isHeldOut ? "Held out" : "Tuned on"}, ${compiler}`, ...headings], cells));
    }
  } finally {
    workspace.remove();
  }
});
