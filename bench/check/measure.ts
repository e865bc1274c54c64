import { spawn } from "node:child_process";
import { CLI, configWithCompiler } from "../../conformance/support/check-command.js";
import { timed as withCpuTime } from "../../conformance/support/cpu-time.js";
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
  cpuRatio: Estimate;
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

/** The commands that are timed, by the flag of the benchmark that picks each. None of them writes. */
export const COMMANDS = {
  check: ["check"],
  methods: ["check", "--methods"],
  pitfalls: ["check", "--only", "pitfalls"],
  fix: ["check", "--all", "--fix", "--dry-run"],
  tidy: ["tidy", "--dry-run"],
};

/** Times a command against `tsc --noEmit`, each started as a user would start it. The machine must be idle. */
export async function measureCheck(
  workspace: Workspace,
  release: Release,
  workload: string,
  rounds: number,
  command: keyof typeof COMMANDS,
): Promise<CheckResult> {
  const lib = command === "tidy" ? "default" : "stock";
  const config = configWithCompiler(workspace, release, lib, setupOf(workspace, workload));
  const arms = [
    () => timed([release.tscScript, "--noEmit", "-p", config], [0, 1, 2]),
    () => timed([CLI, ...COMMANDS[command], "-p", config], command === "tidy" ? [0] : [0, 1]),
  ];
  const [compiles, checks] = await inRounds(arms, rounds, `${command}: ${workload} on ${release.name}`, async (run) => {
    const [result, cpuSeconds] = await withCpuTime(run);
    return { ...result, cpuSeconds };
  });
  const ratioOf = (meter: "seconds" | "cpuSeconds"): Estimate =>
    estimate(checks!.map((each, round) => each[meter] / compiles![round]![meter]));
  return {
    workload,
    compiler: release.name,
    tscSeconds: median(compiles!.map(({ seconds }) => seconds)),
    seconds: median(checks!.map(({ seconds }) => seconds)),
    ratio: ratioOf("seconds"),
    cpuRatio: ratioOf("cpuSeconds"),
    peakMegabytes: median(checks!.map(({ peakMegabytes }) => peakMegabytes)),
  };
}

export function checkTable(results: CheckResult[]): string {
  return markdownTable(
    ["Workload", "Compiler", "tsc, s", "Command, s", "Wall time (95%)", "CPU time (95%)", "Peak MB"],
    results.map((each) => [
      each.workload,
      each.compiler,
      each.tscSeconds.toFixed(2),
      each.seconds.toFixed(2),
      interval(each.ratio),
      interval(each.cpuRatio),
      each.peakMegabytes.toFixed(0),
    ]),
  );
}
