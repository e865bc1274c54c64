import { describe, expect, test } from "vitest";
import { caseNames, casesSetup, failingCases } from "../conformance/support/cases.js";
import { configFor } from "../conformance/support/variants.js";
import { loadRelease } from "../src/generate/releases.js";
import { RELEASES, useWorkspace } from "./support/compilers.js";

const workspace = useWorkspace();

async function failing(release, variant, groups) {
  const names = caseNames(groups);
  return [
    ...(await failingCases(loadRelease(release), configFor(workspace, variant, casesSetup(names)), names)).keys(),
  ];
}

describe.each(RELEASES)("TypeScript %s", (release) => {
  test("the stock lib passes keep and nothing else", async () => {
    expect(await failing(release, "stock")).toEqual(caseNames(["default", "strict", "stretch"]));
  });

  test.each(["default", "overlay"])("%s passes keep and default", async (variant) => {
    expect(await failing(release, variant, ["keep", "default"])).toEqual([]);
  });

  test("strict fails only the cases that docs/profiles.md and docs/limits.md list", async () => {
    expect(await failing(release, "strict")).toEqual([
      "keep/callback-writes-own-array",
      "keep/concat-generic-item",
      "keep/isarray-untyped-input",
      "keep/map-result-reassigned",
      "keep/subclass-overrides",
      "stretch/includes-narrows-literal-tuple",
      "stretch/subclass-slice-keeps-class",
      "stretch/subclass-static-of",
      "stretch/union-typed-array-reduce",
    ]);
  });
});

test("on TypeScript 5.4 the overlay fails only what stock's keep failures and inferred guards explain", async () => {
  const onStock = await failing("5.4", "stock", ["keep"]);
  // Inferred type guards came in 5.5.
  expect(await failing("5.4", "overlay", ["keep", "default"])).toEqual([...onStock, "default/every-narrows-tuple"]);
});
