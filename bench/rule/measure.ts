import { lintInChild } from "../../conformance/rule/in-child.js";
import { markdownTable } from "../../conformance/support/table.js";
import { configFor } from "../../conformance/support/variants.js";
import type { Workspace } from "../../conformance/support/workspace.js";
import { interval } from "../timing/report.js";
import { inRounds } from "../timing/rounds.js";
import { type Estimate, estimate, median } from "../timing/statistics.js";
import { setupOf } from "../timing/workloads.js";
import type { RuleSet } from "../../conformance/rule/lint.js";

export interface RuleResult {
  workload: string;
  rules: RuleSet;
  seconds: number;
  ratio: Estimate;
  reports: number;
}

export async function measureRule(workspace: Workspace, workload: string, rounds: number): Promise<RuleResult[]> {
  const config = configFor(workspace, "stock", setupOf(workspace, workload));
  const arms: RuleSet[] = ["typescript-eslint", "recommended", "strict"];
  await lintInChild(config, "recommended");
  const runs = await inRounds(arms, rounds, `linting ${workload}`, (rules) => lintInChild(config, rules));
  return arms.map((rules, at) => ({
    workload,
    rules,
    seconds: median(runs[at]!.map((run) => run.ruleSeconds)),
    ratio: estimate(runs[at]!.map((run, round) => run.ruleSeconds / runs[0]![round]!.ruleSeconds)),
    reports: runs[at]![0]!.reports.length,
  }));
}

export function ruleTable(results: RuleResult[]): string {
  return markdownTable(
    ["Workload", "Rules", "Rule time, s", "Ratio (95%)", "Reports"],
    results.map((each) => [each.workload, each.rules, each.seconds.toFixed(2), interval(each.ratio), each.reports]),
  );
}
