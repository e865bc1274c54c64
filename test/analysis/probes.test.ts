import { runInNewContext } from "node:vm";
import ts from "typescript";
import { describe, expect, inject, test } from "vitest";
import { analyseFiles } from "../../conformance/support/in-process.js";
import { PROBES } from "../support/probes.js";

describe.each(Object.entries(PROBES))("%s", (name, { text, reported, undecided, idAt }) => {
  test("a probe has a mark exactly when running it goes wrong", async () => {
    const exports = {};
    const script = ts.transpile(text, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
    runInNewContext(script, { exports, CustomEvent });
    const probes = text.split(/^(?=export )/m).slice(1);
    expect(probes.length).toBeGreaterThan(10);
    for (const probe of probes) {
      const [, id] = /function (\w+)/.exec(probe);
      expect(await exports[id](), id).toBe(!probe.includes("// report"));
    }
  });

  test.each(inject("releases"))("on %s each probe gets its verdict", async (release) => {
    const result = await analyseFiles(release, { [name]: text }, { methods: name === "methods.ts" });
    expect(result.findings.filter(({ verdict }) => verdict === "corrupts").map(({ line }) => line)).toEqual(reported);
    expect([...new Set(result.undecided.map(({ line }) => idAt(line)))]).toEqual(undecided);
  });
});
