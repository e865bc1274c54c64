import { writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { Command, Option } from "commander";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { measureRule, ruleTable } from "./rule/measure.js";
import { listOf, positiveInteger, runCommand } from "../conformance/support/options.js";
import { type Variant, VARIANTS } from "../conformance/support/variants.js";
import { Workspace } from "../conformance/support/workspace.js";
import { drawChart } from "./timing/chart.js";
import { buildHistory, historyCases, type HistoryCases } from "./timing/history.js";
import { measure, type Result } from "./timing/measure.js";
import { historyCasesTable, realProjectsTable, resultsTable } from "./timing/report.js";
import { FEWEST_ROUNDS } from "./timing/statistics.js";
import { armsOf, setupOf, WORKLOADS } from "./timing/workloads.js";

interface Options {
  full?: boolean;
  history?: boolean;
  rule?: boolean;
  projects?: string[];
  compilers: string[];
  libs: Variant[];
  rounds: number;
  json?: boolean;
  chart?: string;
}

const options = new Command("npm run bench --")
  .description("Measures compile time against the stock lib.")
  .option("--full", "run every workload (hours on two cores)")
  .option("--history", "compare the past signatures of concat")
  .addOption(new Option("--rule", "time the lint rule against typescript-eslint's").conflicts(["history", "chart"]))
  .option("--projects <list>", `workloads among: ${WORKLOADS.join(", ")}`, listOf(WORKLOADS))
  .option("--compilers <list>", "compilers to run", listOf(supportedReleaseNames()), ["6.0", "7.1"])
  .option("--libs <list>", "libs to compare with stock", listOf(VARIANTS), [...VARIANTS])
  .option("--rounds <count>", "paired runs of each", positiveInteger, FEWEST_ROUNDS)
  .option("--json", "print the data as JSON")
  .option("--chart <file>", "draw the results as SVG")
  .parse()
  .opts<Options>();

/** Without options: what two cores finish in five minutes. The native compiler has time for more. */
function workloadsFor(isNative: boolean): string[] {
  if (options.projects) return options.projects;
  if (options.full) return WORKLOADS;
  if (options.rule) return ["arrays-1x", "arrays-10x", "rxjs"];
  if (options.history) return isNative ? ["concat-heavy", "prosemirror-view"] : ["concat-heavy"];
  return isNative ? ["redux", "d-react", "arrays-1x", "arrays-10x"] : ["redux"];
}

function show(text: string): void {
  if (text && !options.json) console.log(`${text}\n`);
}

async function measureCompilers(workspace: Workspace): Promise<object> {
  const results: Result[] = [];
  const cases: HistoryCases[] = [];
  for (const release of options.compilers.map(loadRelease)) {
    const historyArms = options.history ? buildHistory(workspace, release) : undefined;
    if (historyArms) {
      const own = await historyCases(release, historyArms);
      cases.push(...own);
      show(historyCasesTable(own));
    }
    for (const workload of workloadsFor(release.nativeTsc !== undefined)) {
      const arms = historyArms?.(setupOf(workspace, workload)) ?? armsOf(workspace, workload, options.libs);
      const own = await measure(release, workload, arms, options.rounds);
      results.push(...own);
      show(resultsTable(own));
    }
  }
  show(realProjectsTable(results));
  if (options.chart) writeFileSync(options.chart, drawChart(results));
  return options.history ? { results, cases } : { results };
}

async function measureLinting(workspace: Workspace): Promise<object> {
  const results = [];
  for (const workload of workloadsFor(false)) results.push(...(await measureRule(workspace, workload, options.rounds)));
  show(ruleTable(results));
  return { results };
}

await runCommand(async () => {
  const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}, ${process.platform}`;
  show(`${machine}; ${options.rounds} rounds. "control" is the baseline against itself.`);
  const workspace = new Workspace({ copy: true });
  try {
    const data = await (options.rule ? measureLinting(workspace) : measureCompilers(workspace));
    if (options.json) console.log(JSON.stringify({ machine, rounds: options.rounds, ...data }, null, 2));
  } finally {
    workspace.remove();
  }
});
