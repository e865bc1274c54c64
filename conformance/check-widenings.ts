import { Command, Option } from "commander";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { configWithCompiler, runCheck } from "./support/check-command.js";
import { CORPUS_PROJECTS, corpusSetup, isDeclarationProject } from "./support/corpus.js";
import { listOf, runCommand } from "./support/options.js";
import { markdownTable } from "./support/table.js";
import { installPinned, Workspace } from "./support/workspace.js";

const sourceProjects = CORPUS_PROJECTS.filter((name) => !isDeclarationProject(name));

const { projects, compiler, all } = new Command("npm run corpus:check --")
  .description("Runs strict-array-lib check over real projects, and prints every report.")
  .option("--projects <list>", "projects to check", listOf(sourceProjects), sourceProjects)
  .addOption(new Option("--compiler <release>", "compiler to use").choices(supportedReleaseNames()).default("7.1"))
  .option("--all", "report every widening")
  .parse()
  .opts<{ projects: string[]; compiler: string; all?: boolean }>();

await runCommand(async () => {
  const modules = installPinned("corpus");
  const workspace = new Workspace();
  try {
    const rows = [];
    for (const project of projects) {
      const config = configWithCompiler(workspace, loadRelease(compiler), "default", corpusSetup(workspace, project));
      const started = performance.now();
      const { reports, notes } = await runCheck(config, modules, all ? ["--all"] : []);
      for (const { file, line, message } of reports) console.log(`${file}:${line} ${message}`);
      process.stderr.write(notes);
      rows.push([project, reports.length, ((performance.now() - started) / 1000).toFixed(1)]);
    }
    console.log(markdownTable([`Project on ${compiler}`, "Reports", "Seconds"], rows));
  } finally {
    workspace.remove();
  }
});
