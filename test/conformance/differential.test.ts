import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { differencesFromStock } from "../../conformance/differential/differences.js";
import { kindOf, KINDS } from "../../conformance/differential/kinds.js";
import { BASE_MODES, EXTRA_MODES, sampleProbes } from "../../conformance/differential/sample.js";
import { modeName } from "../../conformance/support/variants.js";
import { projectDeclarations } from "../../src/generate/generate.js";
import { loadRelease } from "../../src/generate/releases.js";
import { useWorkspace } from "../support/compilers.js";

const workspace = useWorkspace();

async function unexplained(release, modes, perFamily) {
  const differences = await differencesFromStock(workspace, loadRelease(release), modes, sampleProbes(perFamily, 3));
  expect(differences.length).toBeGreaterThan(0);
  return differences
    .filter((each) => !kindOf(each))
    .map(({ mode, verdict, probe }) => `${modeName(mode)} ${verdict} ${probe.code}`);
}

test("on 7.1, every difference from stock is of a known kind", async () => {
  expect(await unexplained("7.1", [...BASE_MODES, ...EXTRA_MODES], 120)).toEqual([]);
});

test("on 5.9 too", async () => {
  expect(await unexplained("5.9", BASE_MODES, 25)).toEqual([]);
});

test("the check fails on a lib that lets a mistake through", async () => {
  const found = await unexplained("7.1", [{ variant: "ts-reset", extras: [] }], 300);
  expect(found).toContainEqual(expect.stringMatching(/accepts .*\.(includes|indexOf|lastIndexOf|has)\(/));
});

test("every method that lib/ changes is called", () => {
  const calls = sampleProbes(Infinity, 1).map(({ code }) => code);
  const methods = new Set(projectDeclarations().patches.flatMap(({ members }) => [...members.keys()]));
  const isCalled = (name) => calls.some((code) => code.includes(`.${name}(`));
  expect([...methods].filter((name) => /^[a-z]\w+$/.test(name) && !isCalled(name))).toEqual(["prototype"]);
});

test("the docs describe every kind, and no other", () => {
  const described = [...readFileSync("docs/differences.md", "utf8").matchAll(/^\| `([a-z-]+)` /gm)].map(
    (match) => match[1],
  );
  expect(described.sort()).toEqual(KINDS.map(({ name }) => name).sort());
});
