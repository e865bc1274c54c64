import { expect, test } from "vitest";
import { FORMS } from "../conformance/oracle/calls.js";
import { judge } from "../conformance/oracle/judge.js";
import { generateProbes } from "../conformance/oracle/probes.js";
import { projectDeclarations } from "../src/generate/generate.js";
import { loadRelease } from "../src/generate/releases.js";
import { useWorkspace } from "./support/compilers.js";

const workspace = useWorkspace();
const run = (release, variant, profile) =>
  judge(workspace, loadRelease(release), variant, generateProbes(FORMS[profile], 1500, 7));

test("the oracle catches the stock lib's concat", async () => {
  const { unsound } = await run("7.1", "stock", "default");
  expect(unsound.map(({ method }) => method)).toContain("concat");
});

test.each([
  ["5.9", "default", "default"],
  ["7.1", "default", "default"],
  ["7.1", "overlay", "default"],
  ["7.1", "strict", "strict"],
])("on %s, every result fits its type in %s", async (release, variant, profile) => {
  const { accepted, unsound } = await run(release, variant, profile);
  expect(unsound).toEqual([]);

  const members = projectDeclarations().patches.flatMap((patch) =>
    patch.profile === profile ? [...patch.members.keys()] : [],
  );
  const tried = new Set(accepted.map(({ method }) => method));
  // The constructor is called in the probes of `fill`.
  expect(members.filter((name) => !tried.has(name) && !["new()", "()", "prototype"].includes(name))).toEqual([]);
});
