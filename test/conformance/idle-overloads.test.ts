// An overload that takes no call must earn its place: without it, the case that it names fails, or the workload is dearer.
import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { takeSample } from "../../bench/timing/sample.js";
import { setupOf } from "../../bench/timing/workloads.js";
import { allCases, casesSetup, failingCases, modeOf } from "../../conformance/support/cases.js";
import { configFor } from "../../conformance/support/variants.js";
import { readDeclarations } from "../../src/generate/declarations.js";
import { declarationFiles, generate } from "../../src/generate/generate.js";
import { loadRelease, projectRoot } from "../../src/generate/releases.js";
import { readStockLib } from "../../src/generate/stock.js";
import { useWorkspace } from "../support/compilers.js";

const workspace = useWorkspace();
const release = loadRelease("7.1");
const stock = readStockLib(release);

/** A doc comment that says so, and the signature after it. */
const IDLE = /\/\*\*(?:(?!\*\/)[^])*takes no (?:new )?call[^]*?\*\/[^]*?\): [^\n]*;\n/gi;

const overloads = declarationFiles().flatMap((file) =>
  [...readFileSync(file, "utf8").matchAll(IDLE)].map(({ 0: text, index, input }) => ({
    file,
    place: `${path.basename(file)}:${input.slice(0, index).split("\n").length}`,
    without: input.slice(0, index) + input.slice(index + text.length),
    caseName: /Case: ([\w/-]+)/.exec(text)?.[1],
    workload: /Workload: ([\w-]+)/.exec(text)?.[1],
  })),
);

test("the overloads that take no call are found", () => expect(overloads.length).toBeGreaterThan(5));

test.each(overloads)("$place is needed", async ({ file, place, without, caseName, workload }) => {
  const home = place.replace(/\W/g, "-");
  const installed = workspace.path(home, "node_modules", "strict-array-lib");
  const files = declarationFiles().map((each) => (each === file ? workspace.write(`${home}/lib.ts`, without) : each));
  generate([stock], readDeclarations(files)).writeTo(path.join(installed, "dist", "libs"));
  cpSync(path.join(projectRoot, "package.json"), path.join(installed, "package.json"));
  if (workload) {
    const setup = setupOf(workspace, workload);
    const typesIn = async (directory) =>
      (await takeSample(release, configFor(workspace, "default", setup, directory), { repeatable: true })).types;
    return expect(await typesIn(home)).toBeGreaterThan(await typesIn("."));
  }
  const failing = [];
  // Without a name, the failure lists the cases that could be named.
  const cases = allCases().filter(({ name }) => !caseName || name === caseName);
  for (const mode of new Set(cases.flatMap(({ modes }) => modes))) {
    const { variant, extras } = modeOf(mode);
    const names = cases.filter(({ modes }) => modes.includes(mode)).map(({ name }) => name);
    failing.push(
      ...(await failingCases(release, configFor(workspace, variant, casesSetup(names, extras), home), names)).keys(),
    );
  }
  expect([...new Set(failing)], "the overload must name one of these").toContain(caseName);
});
