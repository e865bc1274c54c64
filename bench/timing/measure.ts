import { mapInParallel } from "../../conformance/support/parallel.js";
import type { Release } from "../../src/generate/releases.js";
import { countInstructions } from "../instructions/count.js";
import { inRounds } from "./rounds.js";
import { type Sample, takeSample } from "./sample.js";
import { type Estimate, estimate, median, verdict } from "./statistics.js";

export interface Arm {
  lib: string;
  config: string;
}

/** One lib on one workload. Ratios are to the baseline's run in the same round. */
export interface Result {
  workload: string;
  compiler: string;
  lib: string;
  /** Missing where instructions were not counted. */
  instructions?: number;
  instructionRatio?: number;
  wall: Estimate;
  verdict: string;
  checkRatio: number;
  memoryRatio: number;
  wallSeconds: number;
  types: number;
  instantiations: number;
  errors: number;
  samples: Sample[];
}

/** Measures the arms against the first, and the first against itself as the control. */
export async function measure(
  release: Release,
  workload: string,
  given: Arm[],
  rounds: number,
  isCounted = false,
): Promise<Result[]> {
  const arms = given.toSpliced(1, 0, { lib: "control", config: given[0]!.config });
  const instructions = isCounted ? await countAll(release, workload, given) : undefined;
  // The warm-up also gives the counts.
  const counts = new Map<string, Sample>();
  for (const { config } of given) counts.set(config, await takeSample(release, config, { repeatable: true }));
  const samples = await inRounds(arms, rounds, `${workload} on ${release.name}`, (arm) =>
    takeSample(release, arm.config),
  );

  return arms.map(({ lib, config }, at) => {
    const own = samples[at]!;
    const ratios = (key: keyof Sample): number[] => own.map((sample, round) => sample[key] / samples[0]![round]![key]);
    const wall = estimate(ratios("wallSeconds"));
    const { types, instantiations, errors } = counts.get(config)!;
    return {
      workload,
      compiler: release.name,
      lib,
      instructions: instructions?.get(config),
      instructionRatio: instructions && instructions.get(config)! / instructions.get(given[0]!.config)!,
      wall,
      verdict: at === 0 ? "baseline" : verdict(wall, rounds),
      checkRatio: median(ratios("checkSeconds")),
      memoryRatio: median(ratios("peakMegabytes")),
      wallSeconds: median(own.map((sample) => sample.wallSeconds)),
      types,
      instantiations,
      errors,
      samples: own,
    };
  });
}

/** Counts do not mind a busy machine, so they are taken side by side. */
async function countAll(release: Release, workload: string, arms: Arm[]): Promise<Map<string, number>> {
  process.stderr.write(`counting ${workload} on ${release.name} `);
  const counts = await mapInParallel(arms, async ({ config }) => {
    const count = await countInstructions(release, config);
    process.stderr.write(".");
    return [config, count] as const;
  });
  process.stderr.write("\n");
  return new Map(counts);
}
