import { Command } from "commander";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { allCases, type Case, CASES_DIRECTORY, casesSetup, failingCases, isMeantFor } from "./support/cases.js";
import { describeDiagnostic } from "./support/compile.js";
import { listOf, runCommand } from "./support/options.js";
import { markdownTable } from "./support/table.js";
import { configFor, type Variant, VARIANTS } from "./support/variants.js";
import { Workspace } from "./support/workspace.js";

const options = new Command("npm run cases --")
  .description("Counts the cases in test/cases that each lib passes.")
  .option("--compilers <list>", "compilers to run", listOf(supportedReleaseNames()), ["6.0"])
  .option("--libs <list>", "libs to compare", listOf(VARIANTS), [...VARIANTS])
  .option("--errors", "print the errors of the failing cases")
  .parse()
  .opts<{ compilers: string[]; libs: Variant[]; errors?: boolean }>();

const COLUMNS: [title: string, has: (each: Case) => boolean][] = [
  ["Right on stock", (each) => each.passesOnStock],
  ["Default fixes", (each) => !each.passesOnStock && isMeantFor(each, "default")],
  ["Strict fixes", (each) => !each.passesOnStock && !isMeantFor(each, "default") && isMeantFor(each, "strict")],
];

await runCommand(async () => {
  const workspace = new Workspace();
  const columns = COLUMNS.map(([title, has]) => ({
    title,
    names: allCases()
      .filter(has)
      .map(({ name }) => name),
  }));
  const names = columns.flatMap((column) => column.names);
  try {
    for (const release of options.compilers.map(loadRelease)) {
      const rows = [];
      for (const variant of options.libs) {
        const failing = await failingCases(release, configFor(workspace, variant, casesSetup(names)), names);
        rows.push([variant, ...columns.map((column) => column.names.filter((name) => !failing.has(name)).length)]);
        for (const error of options.errors ? [...failing.values()].flat() : []) {
          console.log(`[${variant}] ${describeDiagnostic(error, CASES_DIRECTORY)}`);
        }
      }
      const head = [
        `TypeScript ${release.name}`,
        ...columns.map((column) => `${column.title} (${column.names.length})`),
      ];
      console.log(markdownTable(head, rows) + "\n");
    }
  } finally {
    workspace.remove();
  }
});
