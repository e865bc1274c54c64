import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { expect, onTestFinished, test, vi } from "vitest";
import { analyseFiles } from "../../conformance/support/in-process.js";
import { RUNNABLE, textsOf } from "../support/fixtures.js";

// The time of `check` on TypeScript 7 goes with its trips to the compiler, and their number repeats.
test("the trips to TypeScript 7 stay within their ceiling", async () => {
  const writes = vi.spyOn(fs, "writeSync");
  syncBuiltinESMExports();
  onTestFinished(() => (writes.mockRestore(), syncBuiltinESMExports()));
  await analyseFiles("7.1", textsOf(RUNNABLE));
  // Each request is one write to the compiler's pipe.
  expect(writes.mock.calls.length).toBeGreaterThan(RUNNABLE.length);
  expect(writes.mock.calls.length).toBeLessThan(3550);
});
