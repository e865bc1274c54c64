import { expect, test } from "vitest";
import { FORMS, KNOWN_HOLE } from "../../conformance/oracle/calls.js";
import { judge } from "../../conformance/oracle/judge.js";
import { generateProbes } from "../../conformance/oracle/probes.js";
import { EXTRAS } from "../../src/extras.js";
import { projectDeclarations } from "../../src/generate/generate.js";
import { loadRelease } from "../../src/generate/releases.js";
import { useWorkspace } from "../support/compilers.js";

const workspace = useWorkspace();
const run = (release, variant, forms, extras = [], count = 1500) =>
  judge(workspace, loadRelease(release), { variant, extras }, generateProbes(forms, count, 7));

test("the oracle catches the stock lib's concat", async () => {
  const { unsound } = await run("7.1", "stock", FORMS.default);
  expect(unsound.map(({ method }) => method)).toContain("concat");
});

test("the oracle catches a false callback parameter, which stock does not have", async () => {
  expect((await run("7.1", "default", KNOWN_HOLE, [], 500)).unsound).not.toEqual([]);
  expect((await run("7.1", "stock", KNOWN_HOLE, [], 500)).unsound).toEqual([]);
});

function untried(edition, accepted) {
  const members = projectDeclarations().patches.flatMap((patch) =>
    patch.edition === edition ? [...patch.members.keys()] : [],
  );
  const tried = new Set(accepted.map(({ method }) => method));
  // The constructor is called in the probes of `fill`. Node 20 cannot run the set operations.
  const exempt = /^(new\(\)|\(\)|prototype|0|union|intersection|difference|symmetricDifference)$/;
  return [...new Set(members)].filter((name) => !tried.has(name) && !exempt.test(name));
}

test.each([
  ["5.9", "default", "default"],
  ["7.1", "default", "default"],
  ["7.1", "overlay", "default"],
  ["7.1", "strict", "strict"],
])("on %s, every result and callback argument fits its type in %s", async (release, variant, profile) => {
  const { accepted, unsound } = await run(release, variant, FORMS[profile]);
  expect(unsound).toEqual([]);
  expect(untried(profile, accepted)).toEqual([]);
});

test.each(EXTRAS)("every result fits its type with the extra %s", async (extra) => {
  const { accepted, unsound } = await run("7.1", "default", FORMS[extra], [extra], 600);
  expect(unsound).toEqual([]);
  expect(untried(extra, accepted)).toEqual([]);
});
