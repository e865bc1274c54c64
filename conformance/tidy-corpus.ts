import { spawnSync } from "node:child_process";
import path from "node:path";
import { Command } from "commander";
import { loadRelease, projectRoot } from "../src/generate/releases.js";
import { CHECKED_PROJECTS } from "./check/projects.js";
import { timed } from "./support/cpu-time.js";
import { listOf, runCommand } from "./support/options.js";
import { markdownTable } from "./support/table.js";
import { Workspace } from "./support/workspace.js";

const names = CHECKED_PROJECTS.map(({ name }) => name);

const { projects, diffs } = new Command("npm run corpus:tidy --")
  .description(
    "Counts the workarounds that tidy would remove from real projects in default mode. The machine must be idle.",
  )
  .option("--projects <list>", "projects to tidy", listOf(names), names)
  .option("--diffs", "print the edits")
  .parse()
  .opts<{ projects: string[]; diffs?: boolean }>();

function cli(cwd: string, ...args: string[]): { stdout: string; stderr: string } {
  const options = { cwd, encoding: "utf8", timeout: 300_000, maxBuffer: Infinity } as const;
  const result = spawnSync(process.execPath, [path.join(projectRoot, "dist/cli.cjs"), ...args], options);
  if (result.status !== 0) throw new Error(`${args[0]} failed in ${cwd}: ${result.stderr}`);
  return result;
}

await runCommand(async () => {
  const workspace = new Workspace();
  try {
    const rows = [];
    for (const { name, compiler = "7.1", copyTo } of CHECKED_PROJECTS.filter((each) => projects.includes(each.name))) {
      const release = loadRelease(compiler);
      const cwd = path.dirname(copyTo(workspace, release));
      // The mark of a repository keeps the search for other configs inside the copy.
      workspace.write(path.relative(workspace.directory, path.join(cwd, ".git")), "");
      cli(cwd, "init", "--default");
      const [{ stdout, stderr }, seconds] = await timed(() => cli(cwd, "tidy", "--dry-run", "--json"));
      const [, compile] = await timed(() => spawnSync(process.execPath, [release.tscScript], { cwd, stdio: "ignore" }));
      if (diffs) console.log(stderr);
      rows.push([
        name,
        (JSON.parse(stdout) as { needless: unknown[] }).needless.length,
        (seconds / compile).toFixed(1),
      ]);
    }
    console.log(markdownTable(["Project", "Workarounds", "CPU over tsc"], rows));
  } finally {
    workspace.remove();
  }
});
