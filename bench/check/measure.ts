import { spawn } from "node:child_process";
import { CLI, configWithCompiler } from "../../conformance/support/check-command.js";
import { markdownTable } from "../../conformance/support/table.js";
import type { Workspace } from "../../conformance/support/workspace.js";
import type { Release } from "../../src/generate/releases.js";
import { watchMemory } from "../timing/memory.js";
import { interval } from "../timing/report.js";
import { inRounds } from "../timing/rounds.js";
import { type Estimate, estimate, median } from "../timing/statistics.js";
import { setupOf } from "../timing/workloads.js";

export interface CheckResult {
  workload: string;
  compiler: string;
  tscSeconds: number;
  seconds: number;
  ratio: Estimate;
  peakMegabytes: number;
}

export async function timed(args: string[], statuses: number[]): Promise<{ seconds: number; peakMegabytes: number }> {
  const started = performance.now();
  const child = spawn(process.execPath, args, { stdio: "ignore" });
  const peak = watchMemory(child);
  const status = await new Promise<number | null>((resolve, reject) => child.on("error", reject).on("close", resolve));
  if (!statuses.includes(status ?? -1)) throw new Error(`${args.join(" ")} ended with ${status}`);
  return { seconds: (performance.now() - started) / 1000, peakMegabytes: peak() / 1024 };
}

/** Times `check` against `tsc --noEmit`, each started as a user would start it. */
export async function measureCheck(
  workspace: Workspace,
  release: Release,
  workload: string,
  rounds: number,
  flags: string[],
): Promise<CheckResult> {
  const config = configWithCompiler(workspace, release, "stock", setupOf(workspace, workload));
  const arms = [
    () => timed([release.tscScript, "--noEmit", "-p", config], [0, 1, 2]),
    () => timed([CLI, "check", "-p", config, ...flags], [0, 1]),
  ];
  const [compiles, checks] = await inRounds(arms, rounds, `checking ${workload} on ${release.name}`, (run) => run());
  return {
    workload,
    compiler: release.name,
    tscSeconds: median(compiles!.map(({ seconds }) => seconds)),
    seconds: median(checks!.map(({ seconds }) => seconds)),
    ratio: estimate(checks!.map(({ seconds }, round) => seconds / compiles![round]!.seconds)),
    peakMegabytes: median(checks!.map(({ peakMegabytes }) => peakMegabytes)),
  };
}

export function checkTable(results: CheckResult[]): string {
  return markdownTable(
    ["Workload", "Compiler", "tsc, s", "check, s", "Ratio (95%)", "check, peak MB"],
    results.map((each) => [
      each.workload,
      each.compiler,
      each.tscSeconds.toFixed(2),
      each.seconds.toFixed(2),
      interval(each.ratio),
      each.peakMegabytes.toFixed(0),
    ]),
  );
}
