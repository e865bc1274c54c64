import { describe, expect, inject, test } from "vitest";
import { generatePrograms, plainPrograms } from "../../conformance/check/generator/programs.js";
import { breaksGuarantee, decidedShares, tryPrograms } from "../../conformance/check/generator/trial.js";

const faultsIn = (tried) => tried.filter(breaksGuarantee).map(({ verdict, name }) => `${verdict}: ${name}`);

/** On these, the analysis does not tell which object, key or function is meant. */
const UNDECIDED_ROUTES =
  `rest-element replaced-method method-at-a-key returned-by-constructor decorated mixin field-at-a-key
  setter-at-a-key values-of-a-stranger pattern-on-a-stranger generic-getter indexed generator-result concat-whole thrown
  forwarded-ref element-props`.split(/\s+/);
const UNDECIDED_VALUES = ["defined-getter", "field-at-a-key", "rest-parameter", "replaced-method"];

describe.each(inject("releases").filter((release) => release !== "7.0"))("on %s", (release) => {
  test("each route and each value, taken alone, is followed to a report or else left undecided", async () => {
    const programs = plainPrograms();
    const tried = await tryPrograms(release, programs);
    expect([tried.length, faultsIn(tried)]).toEqual([programs.length, []]);
    const open = tried.filter(({ isTwin, verdict }) => !isTwin && verdict === "undecided");
    expect(open.map(({ route, value }) => (value === "new" ? route : value))).toEqual([
      ...UNDECIDED_ROUTES,
      ...UNDECIDED_VALUES,
    ]);
  });

  test("no generated corruption passes, no twin is reported, and most are decided", async () => {
    const tried = await tryPrograms(release, generatePrograms(100, 7));
    expect(tried.length).toBeGreaterThan(190);
    expect(faultsIn(tried)).toEqual([]);
    const decidable = tried.filter(({ route, value }) => value === "new" && !UNDECIDED_ROUTES.includes(route));
    const { reported, cleared } = decidedShares(decidable);
    expect(Math.min(reported, cleared)).toBeGreaterThanOrEqual(0.8);
  });
});
