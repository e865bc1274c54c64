import { describe, expect, test } from "vitest";
import { caseNames, casesSetup, failingCases, modesOf } from "../../conformance/support/cases.js";
import { configFor, modeName } from "../../conformance/support/variants.js";
import { EXTRAS } from "../../src/extras.js";
import { loadRelease } from "../../src/generate/releases.js";
import { RELEASES, runsOn, useWorkspace } from "../support/compilers.js";

const workspace = useWorkspace();

async function failingAmong(release, variant, names, extras) {
  const config = configFor(workspace, variant, casesSetup(names, extras));
  return [...(await failingCases(loadRelease(release), config, names)).keys()];
}

const failing = (release, variant, groups, extras) => failingAmong(release, variant, caseNames(groups), extras);

const EVERY_MODE = ["default", "restore", "released", "refused", "looser"];
const EXTRA_GROUPS = EXTRAS.filter((extra) => extra !== "invariant-collections");

/** Each is in docs/limits.md or docs/internals/rare-limits.md. */
const HARD_LIMITS = [
  "hard/implement-has-satisfies",
  "hard/implement-patched-search",
  "hard/loop-at-walks-tree",
  "hard/loop-has-walks-parents",
  "hard/loop-indexof-feeds-cursor",
  "hard/reduce-accumulator-typeof",
  "hard/reduce-reassigns-accumulator",
];

/** It cannot be refused while a search that is passed as a value takes a wider needle. */
const LET_THROUGH = "looser/search-as-value-wrong-needle";

const WITH_MODES = caseNames(["regressed", "pitfalls"]);
const MODES = new Map(WITH_MODES.flatMap(modesOf).map((mode) => [modeName(mode), mode]));

const EXTRA_LIMITS = [
  LET_THROUGH,
  "beside-extras/slice-in-loop",
  "beside-extras/split-result-reassigned",
  "wanted/map-get-wider-key",
];

/** The cases of the strict profile that an extra gives in any mode. */
const SHARED_WITH_STRICT = {
  "no-any": [
    "strict/fill-infers-element",
    "strict/fill-partial-leaves-holes",
    "strict/isarray-unknown-elements",
    "strict/newarray-length-not-any",
    "stretch/isarray-iterable-keeps-element",
  ],
  tuples: [
    "strict/map-const-tuple-bounds",
    "strict/map-tuple-length",
    "strict/toreversed-mixed-tuple",
    "strict/with-tuple-length",
    "stretch/from-tuple-copy",
  ],
  "invariant-collections": [
    "strict/covariance-map-value",
    "strict/covariance-set-element",
    "strict-keep/newset-literal-takes-context",
    "strict-keep/readonly-set-of-subtypes",
  ],
  "fewer-casts": caseNames(["keep", "beside-extras", "wanted"]).filter((name) => name !== "wanted/map-get-wider-key"),
  "non-empty": [],
};

describe.each(RELEASES)("TypeScript %s", (release) => {
  test("the stock lib fails every case of a fix, and no other", async () => {
    const fixes = ["default", "released", "strict", "stretch", "wanted", ...EXTRA_GROUPS];
    expect(
      await failing(release, "stock", [
        "keep",
        "restore",
        "refused",
        "looser",
        "beside-extras",
        "hard",
        "strict-keep",
        ...fixes,
      ]),
    ).toEqual(caseNames(fixes));
  });

  test.each([
    ["default", HARD_LIMITS],
    ["overlay", ["hard/implement-at-polyfill", ...HARD_LIMITS]],
  ])("%s fails only the hard cases that the docs list", async (variant, limits) => {
    expect(await failing(release, variant, ["keep", "hard", ...EVERY_MODE])).toEqual([...limits, LET_THROUGH]);
  });

  test.each([...MODES])("%s passes each case that names it", async (name, { variant, extras }) => {
    const names = WITH_MODES.filter((each) => modesOf(each).map(modeName).includes(name));
    expect(await failingAmong(release, variant, names, extras)).toEqual([]);
  });

  test("strict fails only the cases that the docs list", async () => {
    expect(await failing(release, "strict", ["keep", ...EVERY_MODE, "strict", "strict-keep", "stretch"])).toEqual([
      "keep/callback-writes-own-array",
      "keep/concat-generic-item",
      "keep/isarray-untyped-input",
      "keep/map-result-reassigned",
      "keep/subclass-overrides",
      LET_THROUGH,
      "stretch/includes-narrows-literal-tuple",
      "stretch/subclass-slice-keeps-class",
      "stretch/subclass-static-of",
      "stretch/union-typed-array-reduce",
    ]);
  });

  test.each([
    ["default", EXTRAS],
    ["overlay", EXTRAS.toReversed()],
    ["strict", EXTRAS.toSorted()],
  ])("%s with the extras %j fails only the cases that the docs list", async (variant, extras) => {
    expect(
      await failing(release, variant, [...EVERY_MODE, ...EXTRA_GROUPS, "beside-extras", "wanted"], extras),
    ).toEqual(EXTRA_LIMITS);
  });
});

test.runIf(runsOn("7.1")).each(EXTRAS)("the extra %s alone passes its cases", async (extra) => {
  const names = [...caseNames(EXTRA_GROUPS.filter((group) => group === extra)), ...SHARED_WITH_STRICT[extra]];
  expect(await failingAmong("7.1", "default", names, [extra])).toEqual([]);
});

test.runIf(runsOn("7.1"))("without its extra, the default profile fails each case of one", async () => {
  expect(await failing("7.1", "default", EXTRA_GROUPS)).toEqual(caseNames(EXTRA_GROUPS));
});

test.runIf(runsOn("5.9"))(
  "on TypeScript 5.4 the overlay fails only what stock's keep failures and inferred guards explain",
  async () => {
    const onStock = await failing("5.4", "stock", ["keep"]);
    // Inferred type guards came in 5.5.
    expect(await failing("5.4", "overlay", ["keep", ...EVERY_MODE])).toEqual([
      ...onStock,
      "default/every-narrows-tuple",
      LET_THROUGH,
    ]);
  },
);
