import path from "node:path";
import { Command } from "commander";
import { lintInChild } from "./rule/in-child.js";
import { CORPUS_PROJECTS, corpusConfig, isDeclarationProject } from "./support/corpus.js";
import { listOf, runCommand } from "./support/options.js";
import { mapInParallel } from "./support/parallel.js";
import { markdownTable } from "./support/table.js";
import { installPinned } from "./support/workspace.js";

// The configs of the rule cover TypeScript files, and webpack is JavaScript.
const sourceProjects = CORPUS_PROJECTS.filter((name) => !isDeclarationProject(name) && name !== "webpack");

const { projects } = new Command("npm run corpus:lint --")
  .description("Runs both configs of the lint rule over real projects, and prints every report.")
  .option("--projects <list>", "projects to lint", listOf(sourceProjects), sourceProjects)
  .parse()
  .opts<{ projects: string[] }>();

await runCommand(async () => {
  const modules = installPinned("corpus");
  const rows = await mapInParallel(projects, async (project) => {
    const counts = [];
    for (const rules of ["recommended", "strict"] as const) {
      const { reports } = await lintInChild(corpusConfig(project), rules);
      for (const { file, line, message } of reports)
        console.log(`[${rules}] ${path.relative(modules, file)}:${line} ${message}`);
      counts.push(reports.length);
    }
    return [project, ...counts];
  });
  console.log(markdownTable(["Project", "recommended", "strict"], rows));
});
