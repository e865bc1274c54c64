import { Command } from "commander";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { CASE_GROUPS, caseNames, CASES_DIRECTORY, casesSetup, failingCases } from "./support/cases.js";
import { describeDiagnostic } from "./support/compile.js";
import { listOf, runCommand } from "./support/options.js";
import { markdownTable } from "./support/table.js";
import { configFor, type Variant, VARIANTS } from "./support/variants.js";
import { Workspace } from "./support/workspace.js";

const options = new Command("npm run cases --")
  .description("Counts the cases in test/cases that each lib passes.")
  .option("--compilers <list>", "compilers to run", listOf(supportedReleaseNames()), ["6.0"])
  .option("--libs <list>", "libs to compare", listOf(VARIANTS), [...VARIANTS])
  .option("--errors <groups>", "print the errors of the failing cases in these groups", listOf(CASE_GROUPS), [])
  .parse()
  .opts<{ compilers: string[]; libs: Variant[]; errors: string[] }>();

await runCommand(async () => {
  const workspace = new Workspace();
  const names = caseNames();
  try {
    for (const release of options.compilers.map(loadRelease)) {
      const rows = [];
      for (const variant of options.libs) {
        const failing = await failingCases(release, configFor(workspace, variant, casesSetup(names)), names);
        rows.push([
          variant,
          ...CASE_GROUPS.map((group) => caseNames([group]).filter((name) => !failing.has(name)).length),
        ]);
        for (const error of caseNames(options.errors).flatMap((name) => failing.get(name) ?? [])) {
          console.log(`[${variant}] ${describeDiagnostic(error, CASES_DIRECTORY)}`);
        }
      }
      const head = [
        `TypeScript ${release.name}`,
        ...CASE_GROUPS.map((group) => `${group} (${caseNames([group]).length})`),
      ];
      console.log(markdownTable(head, rows) + "\n");
    }
  } finally {
    workspace.remove();
  }
});
