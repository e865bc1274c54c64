import { expect, test } from "vitest";
import { tryEdits } from "../../conformance/edits/trial.js";
import { CLI } from "../../conformance/support/check-command.js";
import { loadRelease } from "../../src/generate/releases.js";

test.each([
  ["7.1", "plain", 1000],
  ["7.1", "isolated declarations", 60],
  ["6.0", "verbatim imports", 60],
])("on %s, with %s, no edit of a generated project does harm", (release, options, count) => {
  const { edited, faults } = tryEdits(CLI, loadRelease(release), options, count, 1);
  expect(faults).toEqual([]);
  expect(edited).toBeGreaterThan(5);
});
