import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { addedErrorsIn } from "../../conformance/check/invariant.js";
import { RUNNABLE } from "../support/fixtures.js";

test("each error that invariant collections add to the fixtures is a widening that check has seen", () => {
  const home = fs.mkdtempSync(path.join(tmpdir(), "strict-array-lib-"));
  onTestFinished(() => fs.rmSync(home, { recursive: true }));
  const compilerOptions = { strict: true, target: "es2022", lib: ["esnext", "dom"], types: [], skipLibCheck: true };
  const files = RUNNABLE.filter(({ needsMethods }) => !needsMethods).map(({ name }) =>
    path.resolve("test/analysis/fixtures", name),
  );
  fs.writeFileSync(path.join(home, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  const errors = addedErrorsIn(path.join(home, "tsconfig.json"));
  expect(errors.filter(({ account }) => account === "other")).toEqual([]);
  expect(errors.filter(({ account }) => account === "judged").length).toBeGreaterThan(80);
});
