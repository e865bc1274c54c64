import { describe, expect, test } from "vitest";
import { allCases, casesSetup, failingCases, isMeantFor, modeOf } from "../../conformance/support/cases.js";
import { configFor } from "../../conformance/support/variants.js";
import { loadRelease } from "../../src/generate/releases.js";
import { RELEASES, runsOn, useWorkspace } from "../support/compilers.js";

const workspace = useWorkspace();
const CASES = allCases();
const MODES = [...new Set(CASES.flatMap(({ modes, limits }) => [...modes, ...limits]))];

const namesOf = (cases) => cases.map(({ name }) => name);
const meantFor = (mode) => CASES.filter((each) => isMeantFor(each, mode));
const limitsOf = (mode) => namesOf(CASES.filter(({ limits }) => limits.includes(mode)));

async function failing(release, mode, cases) {
  const { variant, extras } = modeOf(mode);
  const config = configFor(workspace, variant, casesSetup(namesOf(cases), extras));
  return [...(await failingCases(loadRelease(release), config, namesOf(cases))).keys()];
}

describe.each(RELEASES)("TypeScript %s", (release) => {
  test("the stock lib fails every case of a fix, and no other", async () => {
    expect(await failing(release, "stock", CASES)).toEqual(namesOf(CASES.filter((each) => !each.passesOnStock)));
  });

  test.each(MODES)("%s fails only its known limits", async (mode) => {
    expect(await failing(release, mode, meantFor(mode))).toEqual(limitsOf(mode));
  });
});

test.runIf(runsOn("7.1"))("default mode fails each fix that is meant for another", async () => {
  const others = CASES.filter((each) => !each.passesOnStock && !isMeantFor(each, "default"));
  expect(await failing("7.1", "default", others)).toEqual(namesOf(others));
});

test.runIf(runsOn("5.9"))(
  "on TypeScript 5.4 the overlay fails only what stock and inferred guards explain",
  async () => {
    const cases = meantFor("overlay").filter(({ modes }) => modes.includes("overlay"));
    const onStock = await failing(
      "5.4",
      "stock",
      cases.filter((each) => each.passesOnStock),
    );
    // Inferred type guards came in 5.5.
    expect((await failing("5.4", "overlay", cases)).filter((name) => !onStock.includes(name))).toEqual([
      "predicates/every-narrows-tuple",
    ]);
  },
);
