import type { Release } from "../../src/generate/releases.js";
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
export async function measure(release: Release, workload: string, given: Arm[], rounds: number): Promise<Result[]> {
  const arms = given.toSpliced(1, 0, { lib: "control", config: given[0]!.config });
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
