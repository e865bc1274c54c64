import { writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { Command, Option } from "commander";
import { listOf, positiveInteger, runCommand } from "../conformance/support/options.js";
import { type Variant, VARIANTS } from "../conformance/support/variants.js";
import { Workspace } from "../conformance/support/workspace.js";
import { loadRelease, type Release, supportedReleaseNames } from "../src/generate/releases.js";
import { growthTable, measureGrowth } from "./check/growth.js";
import { checkTable, measureCheck } from "./check/measure.js";
import { hasValgrind } from "./instructions/count.js";
import { editsTable, measureEdits } from "./rule/edits.js";
import { measureRule, ruleTable } from "./rule/measure.js";
import { drawChart } from "./timing/chart.js";
import { buildHistory, historyCases, type HistoryCases } from "./timing/history.js";
import { measure, type Result } from "./timing/measure.js";
import { historyCasesTable, realProjectsTable, resultsTable } from "./timing/report.js";
import { FEWEST_ROUNDS } from "./timing/statistics.js";
import { verdicts } from "./timing/verdicts.js";
import { armsOf, setupOf, WORKLOADS } from "./timing/workloads.js";

interface Options {
  full?: boolean;
  history?: boolean;
  rule?: boolean;
  check?: boolean;
  methods?: boolean;
  pitfalls?: boolean;
  fix?: boolean;
  tidy?: boolean;
  growth?: boolean;
  edits?: boolean;
  count: "native" | "all" | "none";
  projects?: string[];
  compilers?: string[];
  libs: Variant[];
  rounds: number;
  json?: boolean;
  chart?: string;
}

const options = new Command("npm run bench --")
  .description("Measures the cost of a compile against the stock lib, and says whether it is within 10%.")
  .option("--full", "run every workload (hours on two cores)")
  .option("--history", "compare the past signatures of concat")
  .addOption(new Option("--rule", "time the lint rule against typescript-eslint's").conflicts(["history", "chart"]))
  .addOption(new Option("--check", "time the check command against tsc").conflicts(["history", "chart", "rule"]))
  .addOption(new Option("--methods", "the same, for check --methods").implies({ check: true }))
  .addOption(new Option("--pitfalls", "the same, for check --only pitfalls").implies({ check: true }))
  .addOption(new Option("--fix", "the same, for check --all --fix").implies({ check: true }))
  .addOption(new Option("--tidy", "the same, for tidy").implies({ check: true }))
  .addOption(new Option("--growth", "time check on shapes that could blow up, at two sizes").implies({ check: true }))
  .addOption(new Option("--edits", "time what the lint rule adds to an edit in an editor").implies({ rule: true }))
  .addOption(
    new Option("--count <compilers>", "where to count instructions: before 7.0 one count takes minutes")
      .choices(["native", "all", "none"])
      .default("native"),
  )
  .option("--projects <list>", `workloads among: ${WORKLOADS.join(", ")}`, listOf(WORKLOADS))
  .option("--compilers <list>", "compilers to run", listOf(supportedReleaseNames()))
  .option("--libs <list>", "libs to compare with stock", listOf(VARIANTS), [...VARIANTS])
  .option("--rounds <count>", "paired runs of each", positiveInteger, FEWEST_ROUNDS)
  .option("--json", "print the data as JSON")
  .option("--chart <file>", "draw the results as SVG")
  .parse()
  .opts<Options>();

/** Without options: what two cores finish in about ten minutes. */
function workloadsFor(isNative: boolean): string[] {
  if (options.projects) return options.projects;
  if (options.full) return WORKLOADS;
  if (options.rule) return ["arrays-1x", "arrays-10x", "rxjs"];
  if (options.history) return isNative ? ["concat-heavy", "prosemirror-view"] : ["concat-heavy"];
  if (options.check) return ["writes-1x", "writes-10x", "redux", "rxjs", "hls", "zod", "vega-lite"];
  return isNative
    ? [
        "immer",
        "redux",
        "query-core",
        "prosemirror-view",
        "everyday",
        "application",
        "tuple-identity",
        "ts-pattern",
        "concat-heavy",
      ]
    : ["redux", "everyday"];
}

const isSelection = !(options.full ?? options.history ?? options.check ?? options.projects);
const releases = (): Release[] => (options.compilers ?? (isSelection ? ["7.1"] : ["6.0", "7.1"])).map(loadRelease);

const canCount = options.count !== "none" && hasValgrind();
const isCounted = (release: Release): boolean =>
  canCount && (options.count === "all" || release.nativeTsc !== undefined);

function show(text: string): void {
  if (text && !options.json) console.log(`${text}\n`);
}

async function measureCompilers(workspace: Workspace): Promise<object> {
  if (!canCount && options.count !== "none") {
    console.error(
      "valgrind is not installed, so this falls back to wall time. That can be off by 10%: see the control rows.",
    );
  }
  const results: Result[] = [];
  const cases: HistoryCases[] = [];
  for (const release of releases()) {
    const historyArms = options.history ? buildHistory(workspace, release) : undefined;
    if (historyArms) {
      const own = await historyCases(release, historyArms);
      cases.push(...own);
      show(historyCasesTable(own));
    }
    for (const workload of workloadsFor(release.nativeTsc !== undefined)) {
      const arms = historyArms?.(setupOf(workspace, workload)) ?? armsOf(workspace, workload, options.libs);
      const own = await measure(release, workload, arms, options.rounds, isCounted(release));
      results.push(...own);
      show(resultsTable(own));
    }
  }
  show(realProjectsTable(results));
  if (options.chart) writeFileSync(options.chart, drawChart(results));
  if (options.history) return { results, cases };
  const lines = verdicts(results);
  if (!options.json) console.log(lines.join("\n"));
  return { results, verdicts: lines };
}

async function measureLinting(workspace: Workspace): Promise<object> {
  const results = [];
  for (const workload of workloadsFor(false)) results.push(...(await measureRule(workspace, workload, options.rounds)));
  show(ruleTable(results));
  return { results };
}

async function measureChecking(workspace: Workspace): Promise<object> {
  const command = (["methods", "pitfalls", "fix", "tidy"] as const).find((name) => options[name]) ?? "check";
  const results = [];
  for (const release of releases()) {
    for (const workload of workloadsFor(true))
      results.push(await measureCheck(workspace, release, workload, options.rounds, command));
  }
  show(checkTable(results));
  return { results };
}

async function measureShapes(workspace: Workspace): Promise<object> {
  const results = [];
  for (const release of releases()) results.push(...(await measureGrowth(workspace, release, options.pitfalls)));
  show(growthTable(results));
  return { results };
}

async function measureEditing(workspace: Workspace): Promise<object> {
  const results = [];
  for (const project of ["hls", "mongodb"]) results.push(...(await measureEdits(workspace, project, options.rounds)));
  show(editsTable(results));
  return { results };
}

function chosen(): (workspace: Workspace) => Promise<object> {
  if (options.rule) return options.edits ? measureEditing : measureLinting;
  if (options.check) return options.growth ? measureShapes : measureChecking;
  return measureCompilers;
}

await runCommand(async () => {
  const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}, ${process.platform}`;
  show(`${machine}; ${options.rounds} rounds. "control" is the baseline against itself.`);
  const workspace = new Workspace({ copy: true });
  try {
    const data = await chosen()(workspace);
    if (options.json) console.log(JSON.stringify({ machine, rounds: options.rounds, ...data }, null, 2));
  } finally {
    workspace.remove();
  }
});
