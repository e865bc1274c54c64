import { expect, inject, test } from "vitest";
import { breaksGuarantee, decidedShares, tryPrograms } from "../../conformance/check/generator/trial.js";

test.each(inject("releases").filter((release) => release !== "7.0"))(
  "on %s no generated corruption passes, no twin is reported, and most are decided",
  async (release) => {
    const tried = await tryPrograms(release, 100, 7);
    expect(tried.length).toBeGreaterThan(190);
    expect(tried.filter(breaksGuarantee).map(({ verdict, name }) => `${verdict}: ${name}`)).toEqual([]);
    const { reported, cleared } = decidedShares(tried);
    expect(Math.min(reported, cleared)).toBeGreaterThanOrEqual(0.8);
  },
);
