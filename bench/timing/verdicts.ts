import type { Result } from "./measure.js";
import { geometricMean } from "./statistics.js";
import { isRealProject } from "./workloads.js";

/** The swing that once decided the signature of `concat`. */
const LINE = 1.1;

const percent = (ratio: number): string => `${(Math.abs(ratio - 1) * 100).toFixed(0)}%`;

/** One plain line for real projects, for array-heavy code, for the worst case and for `concat`, on the newest compiler that was run. */
export function verdicts(results: Result[]): string[] {
  const compiler = results
    .map((each) => each.compiler)
    .toSorted()
    .at(-1);
  const own = results.filter((each) => each.compiler === compiler);
  const heavy = ["everyday", "arrays-10x", "arrays-1x"].find((name) => own.some(({ workload }) => workload === name));
  return [
    verdictOn(
      "Real projects",
      own.filter(({ workload }) => isRealProject(workload)),
    ),
    verdictOn(
      "Array-heavy code",
      own.filter(({ workload }) => workload === heavy),
    ),
    verdictOn(
      "Type tests that compare tuples",
      own.filter(({ workload }) => workload === "tuple-identity"),
    ),
    verdictOn(
      "concat, under the stress in which 10% once decided its signature",
      own.filter(({ workload }) => workload === "concat-heavy"),
    ),
  ].flatMap((line) => line ?? []);
}

function verdictOn(subject: string, results: Result[]): string | undefined {
  const isCounted = results.every(({ instructionRatio }) => instructionRatio !== undefined);
  const costOf = (lib: string): number | undefined => {
    const ratios = results
      .filter((each) => each.lib === lib)
      .map((each) => (isCounted ? each.instructionRatio! : each.wall.median));
    return ratios.length > 0 ? geometricMean(ratios) : undefined;
  };
  const lib = ["default", "overlay", "strict"].find(costOf);
  if (!lib) return undefined;
  const cost = costOf(lib)!;
  const others = ["overlay", "strict", "ts-reset", "better-typescript-lib"]
    .filter((each) => each !== lib && costOf(each))
    .map((each) => `${each} ${costOf(each)!.toFixed(2)}`);
  const control = results.filter((each) => each.lib === "control").flatMap(({ wall }) => [wall.low, wall.high]);
  const noise = percent(Math.max(...control.map((ratio) => Math.max(ratio, 1 / ratio))));
  const meter = isCounted ? "instructions" : `wall time, in which stock differed from itself by up to ${noise}`;
  const answer = cost <= LINE ? "within 10%" : "not within 10%";
  return `${subject}: ${lib} costs ${cost.toFixed(2)} of stock, ${answer} (TypeScript ${results[0]!.compiler}, ${meter}${others.length > 0 ? `; ${others.join(", ")}` : ""}).`;
}
