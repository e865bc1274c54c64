import { chmodSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { configFor } from "../../conformance/support/variants.js";
import { countInstructions, hasValgrind } from "../../bench/instructions/count.js";
import { arrayHeavySetup, concatHeavySetup, generatedSetup } from "../../bench/timing/array-heavy.js";
import { drawChart } from "../../bench/timing/chart.js";
import { buildHistory, historyCases } from "../../bench/timing/history.js";
import { inRounds } from "../../bench/timing/rounds.js";
import { takeSample } from "../../bench/timing/sample.js";
import { estimate, verdict } from "../../bench/timing/statistics.js";
import { typeHeavySetup } from "../../bench/timing/type-heavy.js";
import { verdicts } from "../../bench/timing/verdicts.js";
import { loadRelease } from "../../src/generate/releases.js";
import { useWorkspace } from "../support/compilers.js";

const workspace = useWorkspace();
const release = loadRelease("7.1");
const sample = (variant, setup) => takeSample(release, configFor(workspace, variant, setup), { repeatable: true });

// Just above today's counts, which repeat exactly.
test.each([
  ["default", 1.56],
  ["overlay", 1.52],
  ["strict", 2.72],
])("instantiations of %s on the array-heavy workload stay within %f of stock", async (variant, ceiling) => {
  const setup = arrayHeavySetup(workspace, 1);
  const [stock, ours] = [await sample("stock", setup), await sample(variant, setup)];
  expect([stock.errors, ours.errors]).toEqual([0, 0]);
  expect(ours.instantiations / stock.instantiations).toBeLessThan(ceiling);
});

test("instantiations on the concat-heavy workload stay within their ceiling", async () => {
  const setup = concatHeavySetup(workspace);
  const [stock, ours] = [await sample("stock", setup), await sample("default", setup)];
  expect([stock.errors, ours.errors]).toEqual([0, 0]);
  expect(ours.instantiations / stock.instantiations).toBeLessThan(4.15);
});

test("a run that stops on a config error fails the benchmark", async () => {
  await expect(sample("default", { ...arrayHeavySetup(workspace, 1), lib: ["es1999"] })).rejects.toThrow(
    /not type-checked/,
  );
});

test("each past signature of concat is really the one in force", async () => {
  const results = await historyCases(release, buildHistory(workspace, release));
  const failed = (lib) => results.find((each) => each.lib.includes(lib)).failed;
  expect(failed("stock")).toContain("concat/concat-empty-then-list");
  expect(failed("2016 lists first")).toContain("concat/concat-readonly-lists");
  expect(failed("Flatten proposal")).toContain("concat/concat-literal-item");
  expect(failed("strict-array-lib")).toEqual([]);
});

test("the interval is the sign test's", () => {
  const upTo = (count) => Array.from({ length: count }, (_, at) => count - at);
  expect(estimate(upTo(6))).toEqual({ median: 3.5, low: 1, high: 6 });
  expect(estimate(upTo(20))).toEqual({ median: 10.5, low: 6, high: 15 });
});

test.each([
  [{ median: 1.2, low: 0.99, high: 1.3 }, 6, "within noise"],
  [{ median: 1.05, low: 1.01, high: 1.2 }, 6, "slower"],
  [{ median: 0.7, low: 0.6, high: 0.8 }, 6, "faster, past the 10% line"],
  [{ median: 0.7, low: 0.6, high: 0.8 }, 3, "too few rounds"],
])("the verdict on %o from %i rounds is: %s", (wall, rounds, expected) => {
  expect(verdict(wall, rounds)).toBe(expected);
});

test("rounds keep the baseline in the middle and alternate", async () => {
  const order = [];
  await inRounds(["stock", "a", "b"], 2, "order", async (arm) => order.push(arm));
  expect(order).toEqual(["a", "stock", "b", "b", "stock", "a"]);
});

test("the chart puts a slower result to the right of a faster one", () => {
  const result = (lib, median) => ({
    workload: "w",
    compiler: "7.1",
    lib,
    wall: { median, low: median, high: median },
  });
  const [fast, slow] = [...drawChart([result("a", 0.8), result("b", 1.2)]).matchAll(/cx="(\d+)"/g)].map((match) =>
    Number(match[1]),
  );
  expect(slow).toBeGreaterThan(fast);
});

const measured = (workload, lib, instructionRatio, median = 1) => ({
  workload,
  compiler: "7.1",
  lib,
  instructionRatio,
  wall: { median, low: median - 0.05, high: median + 0.12 },
});

test("the verdict gives the cost, the answer and the peers", () => {
  const results = [
    measured("redux", "default", 1),
    measured("rxjs", "default", 1.04),
    measured("d-react", "default", 0.5),
    measured("everyday", "default", 1.19),
    measured("everyday", "ts-reset", 1.02),
    measured("concat-heavy", "default", 2.5),
  ];
  expect(verdicts(results)).toEqual([
    "Real projects: default costs 1.02 of stock, within 10% (TypeScript 7.1, instructions).",
    "Array-heavy code: default costs 1.19 of stock, not within 10% (TypeScript 7.1, instructions; ts-reset 1.02).",
    expect.stringMatching(/^concat, .*10% .*: default costs 2.50 of stock, not within 10%/),
  ]);
});

test("without counts, the verdict says what it rests on and how noisy that is", () => {
  const [line] = verdicts([measured("redux", "control"), measured("redux", "default", undefined, 1.07)]);
  expect(line).toMatch(/costs 1.07 .*wall time, in which stock differed from itself by up to 12%/);
});

describe.runIf(hasValgrind())("the instruction meter", () => {
  const config = () =>
    configFor(
      workspace,
      "stock",
      generatedSetup(workspace, "tiny", 1, () => "export const a: 1 = 2;"),
    );

  test("repeats, also for code with errors", async () => {
    const [first, second] = [await countInstructions(release, config()), await countInstructions(release, config())];
    expect(first).toBeGreaterThan(10_000_000);
    expect(second / first).toBeCloseTo(1, 2);
  });

  test.each([
    ["is killed", "kill -9 $$"],
    ["panics after an error", 'echo "a.ts(1,1): error TS2322: no"; echo "panic: lost" >&2; exit 2'],
  ])("gives no count for a compiler that %s", async (name, script) => {
    const nativeTsc = workspace.write(`${name}.sh`, `#!/bin/sh\n${script}\n`);
    chmodSync(nativeTsc, 0o755);
    await expect(countInstructions({ ...release, nativeTsc }, config())).rejects.toThrow(/stopped part way/);
  });
});

test("comparing tuples for identity takes few more instantiations than on stock", async () => {
  const setup = typeHeavySetup(workspace, "tuple-identity");
  const [stock, ours] = [await sample("stock", setup), await sample("default", setup)];
  expect([stock.errors, ours.errors]).toEqual([0, 0]);
  expect(ours.instantiations / stock.instantiations).toBeLessThan(4.65);
});

// Generated calls do not show this cost, and real projects are full of it.
test("comparing subtypes of Array takes few more types than on stock", async () => {
  const subtypes = (n) => `interface Bag${n}<T> extends Array<T> { size${n}: number }
    export const view: readonly object[] = null! as Bag${n}<Date>, list: object[] = null! as Bag${n}<Date> & { tag: ${n} };`;
  const setup = generatedSetup(workspace, "subtypes", 10, subtypes);
  const [stock, ours] = [await sample("stock", setup), await sample("default", setup)];
  expect(ours.types / stock.types).toBeLessThan(2.1);
});
