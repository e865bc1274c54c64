import { Command } from "commander";
import { loadRelease } from "../src/generate/releases.js";
import { ACCOUNTS, addedErrorsIn } from "./check/invariant.js";
import { CHECKED_PROJECTS } from "./check/projects.js";
import { listOf, runCommand } from "./support/options.js";
import { markdownTable } from "./support/table.js";
import { Workspace } from "./support/workspace.js";

const names = CHECKED_PROJECTS.map(({ name }) => name);

const { projects } = new Command("npm run oracle:invariant --")
  .description(
    "Compiles real projects with invariant collections. Fails on an added error that check cannot account for.",
  )
  .option("--projects <list>", "projects to check", listOf(names), names)
  .parse()
  .opts<{ projects: string[] }>();

await runCommand(async () => {
  const workspace = new Workspace();
  try {
    const rows = CHECKED_PROJECTS.filter(({ name }) => projects.includes(name)).map(({ name, copyTo }) => {
      const errors = addedErrorsIn(copyTo(workspace, loadRelease("6.0")));
      for (const { place, message } of errors.filter(({ account }) => account === "unexplained")) {
        console.error(`${name}: ${place} ${message}`);
        process.exitCode = 1;
      }
      return [name, ...ACCOUNTS.map((wanted) => errors.filter(({ account }) => account === wanted).length)];
    });
    console.log(markdownTable(["Errors that invariance adds", ...ACCOUNTS], rows));
  } finally {
    workspace.remove();
  }
});
