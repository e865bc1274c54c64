import { spawnSync } from "node:child_process";
import path from "node:path";
import type { Release } from "../../src/generate/releases.js";
import { type CheckReport, runCheck } from "../support/check-command.js";
import { timed } from "../support/cpu-time.js";
import type { Workspace } from "../support/workspace.js";
import { compareWithLabels } from "./labels.js";
import { plant } from "./planting.js";
import type { CheckedProject } from "./projects.js";

export interface Trials {
  methods?: boolean;
  plant?: boolean;
  fix?: boolean;
  time?: boolean;
}

export interface Judged {
  /** By the heading of its column. */
  counts: Record<string, number>;
  faults: string[];
}

const having = (findings: CheckReport[], verdict: string): number =>
  findings.filter((each) => each.verdict === verdict).length;

export async function judgeProject(
  project: CheckedProject,
  workspace: Workspace,
  release: Release,
  trials: Trials,
): Promise<Judged> {
  const config = project.copyTo(workspace, release);
  const cwd = path.dirname(config);
  const findingsWith = async (...flags: string[]): Promise<CheckReport[]> =>
    (await runCheck(config, cwd, ["--all", ...flags])).reports;
  const [findings, seconds] = await timed(() => findingsWith(...(trials.methods ? ["--methods"] : [])));
  const { real, faults } = compareWithLabels(project.name, findings, trials.methods ?? false);
  const [methods, widenings] = [true, false].map((wanted) =>
    findings.filter(({ kind }) => (kind === "method") === wanted),
  ) as [CheckReport[], CheckReport[]];
  const counts: Judged["counts"] = {
    Reports: having(findings, "corrupts"),
    Real: real,
    Undecided: having(widenings, "undecided"),
    Safe: having(widenings, "safe"),
  };
  if (trials.methods)
    Object.assign(counts, {
      "Methods reported": having(methods, "corrupts"),
      "Methods undecided": having(methods, "undecided"),
      "Methods safe": having(methods, "safe"),
    });
  if (trials.time) {
    const [, compile] = await timed(() =>
      spawnSync(process.execPath, [release.tscScript, "-p", config], { stdio: "ignore" }),
    );
    Object.assign(counts, { "check, CPU s": seconds, "tsc, CPU s": compile });
  }
  if (trials.fix) {
    // The mark of a repository keeps the search for dependents inside the copy.
    workspace.write(path.relative(workspace.directory, path.join(cwd, ".git")), "");
    const [left, fixing] = await timed(() => findingsWith("--fix"));
    Object.assign(counts, {
      Fixed: widenings.length - left.filter(({ kind }) => kind !== "method").length,
      "--fix, CPU s": fixing,
    });
    project.copyTo(workspace, release);
  }
  if (trials.plant) {
    const plants = plant(config, widenings);
    const after = plants.length > 0 ? await findingsWith() : [];
    const verdicts = plants.map(({ file, line, kind }) => {
      const own = after.filter((each) => each.file === file && each.line === line);
      const verdict = ["corrupts", "undecided"].find((each) => having(own, each) > 0) ?? "safe";
      if (verdict === "safe") faults.push(`the ${kind} planted for ${file}:${line} is called safe`);
      return verdict;
    });
    for (const [verdict, heading] of Object.entries({
      corrupts: "reported",
      undecided: "undecided",
      safe: "called safe",
    }))
      counts[`Planted, ${heading}`] = verdicts.filter((each) => each === verdict).length;
  }
  return { counts, faults };
}
