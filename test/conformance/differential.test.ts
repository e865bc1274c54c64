import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { describeDifference, differencesOf } from "../../conformance/differential/differences.js";
import { KINDS } from "../../conformance/differential/kinds.js";
import { explanationOf } from "../../conformance/differential/known.js";
import { brokenSince } from "../../conformance/differential/released-cases.js";
import { BASE_MODES, EXTRA_MODES, sampleProbes } from "../../conformance/differential/sample.js";
import { hasReleaseHistory, RELEASED_COMMITS, releasedBuild } from "../../conformance/support/released.js";
import { Workspace } from "../../conformance/support/workspace.js";
import { projectDeclarations } from "../../src/generate/generate.js";
import { loadRelease } from "../../src/generate/releases.js";
import { useWorkspace } from "../support/compilers.js";

const workspace = useWorkspace();

async function unexplained(release, modes, perFamily, commits = [], built = workspace) {
  const differences = await differencesOf(built, loadRelease(release), modes, sampleProbes(perFamily, 3), commits);
  expect(differences.length).toBeGreaterThan(0);
  return differences.filter((each) => !explanationOf(each)).map(describeDifference);
}

test("on 7.1, every difference from stock, and from a mode without its extras, is of a known kind", async () => {
  expect(await unexplained("7.1", [...BASE_MODES, ...EXTRA_MODES], 60)).toEqual([]);
});

test("on 5.9 too", async () => {
  expect(await unexplained("5.9", BASE_MODES, 10)).toEqual([]);
});

const NO_HISTORY = `This clone lacks the releases ${RELEASED_COMMITS.join(", ")}, so nothing is compared with them: run git fetch --unshallow`;

if (!hasReleaseHistory()) console.warn(NO_HISTORY);

test.runIf(process.env.CI)("the clone has the releases", () => {
  expect(hasReleaseHistory(), NO_HISTORY).toBe(true);
});

describe.runIf(hasReleaseHistory())("with the releases in git history", () => {
  test("every difference from a release is a known change", async () => {
    expect(await unexplained("7.1", [...BASE_MODES, ...EXTRA_MODES], 10, RELEASED_COMMITS)).toEqual([]);
  });

  test("the check fails on the release that broke `new Map` and `reduce`", async () => {
    const broken = new Workspace({ build: releasedBuild("89c7d32") });
    onTestFinished(() => broken.remove());
    const found = await unexplained("7.1", BASE_MODES.slice(0, 1), 60, ["3774d6b"], broken);
    expect(found).toContainEqual(expect.stringMatching(/refuses, unlike 3774d6b: .*new Map/));
    expect(found).toContainEqual(expect.stringMatching(/refuses, unlike stock: .*\.reduce/));
  });

  test.each(RELEASED_COMMITS)("the cases and type tests of %s still pass, as far as they did", async (commit) => {
    expect(await brokenSince(commit, workspace, loadRelease("7.1"))).toEqual([]);
  });
});

test("the check fails on a lib that lets a mistake through", async () => {
  const found = await unexplained("7.1", [{ variant: "ts-reset", extras: [] }], 100);
  expect(found).toContainEqual(expect.stringMatching(/accepts.*\.(includes|indexOf|lastIndexOf|has)\(/));
});

test("every method that lib/ changes is called", () => {
  const calls = sampleProbes(Infinity, 1).map(({ code }) => code);
  const methods = new Set(projectDeclarations().patches.flatMap(({ members }) => [...members.keys()]));
  const isCalled = (name) => calls.some((code) => code.includes(`.${name}(`));
  expect([...methods].filter((name) => /^[a-z]\w+$/.test(name) && !isCalled(name))).toEqual(["prototype"]);
});

test("the docs describe every kind, and no other", () => {
  const described = [...readFileSync("docs/limits.md", "utf8").matchAll(/<!-- ([a-z-]+) -->/g)].map(
    (match) => match[1],
  );
  expect(described.sort()).toEqual(KINDS.map(({ name }) => name).sort());
});
