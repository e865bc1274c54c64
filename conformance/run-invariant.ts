import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { loadRelease } from "../src/generate/releases.js";
import { ACCOUNTS, type AddedError } from "./check/invariant.js";
import labels from "./check/invariant-labels.json" with { type: "json" };
import { CHECKED_PROJECTS } from "./check/projects.js";
import { listOf, runCommand } from "./support/options.js";
import { markdownTable } from "./support/table.js";
import { Workspace } from "./support/workspace.js";

/** Why an error that nothing else accounts for is outside the guarantee. They are model-labelled. */
const LABELS: Record<string, Record<string, string>> = labels;

const names = CHECKED_PROJECTS.map(({ name }) => name);

const { projects } = new Command("npm run oracle:invariant --")
  .description(
    "Compiles real projects with invariant collections. Fails on an added error that check cannot account for.",
  )
  .option("--projects <list>", "projects to check", listOf(names), names)
  .parse()
  .opts<{ projects: string[] }>();

/** The changed compiler can run without end on a recursive type, so each project has a process and a limit. */
function cappedErrorsIn(config: string): AddedError[] | undefined {
  const script = fileURLToPath(new URL("check/invariant-child.ts", import.meta.url));
  const args = [...process.execArgv, "--max-old-space-size=3000", script, config];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8", timeout: 90_000, maxBuffer: 1e8 });
  return status === 0 ? (JSON.parse(stdout) as AddedError[]) : undefined;
}

await runCommand(async () => {
  const workspace = new Workspace();
  try {
    const rows = CHECKED_PROJECTS.filter(({ name }) => projects.includes(name)).map(({ name, copyTo }) => {
      const errors = cappedErrorsIn(copyTo(workspace, loadRelease("6.0")));
      if (!errors) return ((process.exitCode = 1), [name, ...ACCOUNTS.map(() => "not finished")]);
      for (const { place, message } of errors.filter(({ account }) => account === "other")) {
        if (LABELS[name]?.[place]) continue;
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
