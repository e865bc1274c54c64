import { describe, expect, test } from "vitest";
import { CALL, config, PAD, projectOf, reportsOf } from "../support/checking.js";
import { markedIn, PITFALL_FIXTURES } from "../support/fixtures.js";
import { tool, UserProject } from "../support/user-project.js";

const FLIP = 'const steps = ["a", "b"];\nexport const back = () => steps.reverse();\n';
const mixed = (files) => projectOf("7.1", { "src/pad.ts": PAD, "src/main.ts": CALL, "src/flip.ts": FLIP, ...files });
const kindsOf = async (...args) => (await reportsOf(...args)).map(({ kind }) => kind);

describe.each(["5.9", "7.0"])("on %s", (release) => {
  test("the fixtures give their marked reports and no others", async () => {
    const fixtures = Object.entries(PITFALL_FIXTURES).filter(([name]) => !/\.vue$|stores/.test(name));
    const project = projectOf(release, Object.fromEntries(fixtures), { jsx: "preserve" });
    for (const name of ["react", "@types/react"]) project.link(name, tool(name));
    const reports = await reportsOf(project, "--pitfalls");
    expect(reports.map(({ file, line, kind }) => `${file}:${line} ${kind}`).sort()).toEqual(
      fixtures.flatMap(([name, text]) => markedIn(name, text).map((mark) => `${name}:${mark}`)).sort(),
    );
  });
});

test("the flags choose the kinds", async () => {
  const project = mixed();
  expect(await kindsOf(project)).toEqual(["array"]);
  expect(await kindsOf(project, "--pitfalls")).toEqual(["shared-list", "array"]);
  expect(await kindsOf(project, "--only", "pitfalls")).toEqual(["shared-list"]);
  expect(await kindsOf(project, "--only", "array", "--only", "shared-list")).toEqual(["shared-list", "array"]);
  expect(await kindsOf(project, "--pitfalls", "--skip", "array")).toEqual(["shared-list"]);
  expect(await kindsOf(project, "--pitfalls", "src/main.ts")).toEqual(["array"]);
});

test.each([
  [["--only", "sorting"], /"sorting" is no kind.*array, .*shared-list, .*pitfalls/],
  [["--watch", "--skip", "sorting"], /"sorting" is no kind/],
  [["--only", "shared-list", "--skip", "pitfalls"], /nothing would be checked/],
])("%j exits with 2", async (flags, message) => {
  expect(await mixed().tryCli("check", ...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("every format gives the other holder and the edit", async () => {
  const project = mixed();
  const printed = async (format) => (await project.tryCli("check", "--only", "pitfalls", "--format", format)).stdout;
  for (const format of ["line", "pretty", "json", "github", "sarif"])
    expect(await printed(format), format).toMatch(/src\/flip.ts:1\b[^]*Write `toReversed`/);
  expect(await printed("pretty")).toContain("also held here");
  expect(await printed("line")).not.toContain("undecided");
  const [{ tool: sarif, results }] = JSON.parse(await printed("sarif")).runs;
  expect(sarif.driver.rules.map(({ id }) => id)).toContain(results[0].ruleId);
  expect(results[0].relatedLocations[0].physicalLocation.region.startLine).toBe(1);
});

test("a run that leaves a kind out keeps its entries and its comments, and calls neither unused", async () => {
  const project = mixed({ "src/quiet.ts": FLIP.replace("reverse();", "reverse(); // strict-array-lib-ignore") });
  await project.cli("check", "--pitfalls", "--update-baseline");
  const recorded = project.read("strict-array-lib-baseline.json");
  expect(recorded).toMatch(/"shared-list"[^]*"array"/);
  for (const flags of [[], ["--only", "pitfalls"], ["--pitfalls"]]) {
    await project.cli("check", "--report-unused-ignores", ...flags);
    await project.cli("check", "--update-baseline", ...flags);
    expect(project.read("strict-array-lib-baseline.json")).toBe(recorded);
  }
  project.write({ "src/flip.ts": FLIP.replace("reverse", "toReversed") });
  expect(await kindsOf(project, "--pitfalls", "--report-unused-ignores")).toEqual(["unused-ignore"]);
});

test("--fix applies no edit of a pitfall", async () => {
  const project = mixed();
  const { status, stdout } = await project.tryCli("check", "--only", "pitfalls", "--fix");
  expect([status, project.read("src/flip.ts")]).toEqual([1, FLIP]);
  expect(stdout).toContain("changes what the code does");
});

test("each package of a workspace is checked, and a framework without types is named", async () => {
  const project = UserProject.linked("7.1", {
    "package.json": { workspaces: ["packages/*"] },
    "packages/a/package.json": { name: "a" },
    "packages/a/tsconfig.json": config(),
    "packages/a/flip.ts": `import { useState } from "react";\n${FLIP}`,
  });
  const { stdout, stderr } = await project.tryCli("check", "--pitfalls");
  expect(stdout).toContain("packages/a/flip.ts:3");
  expect(stderr).toMatch(/Not checked, since the types of these frameworks are missing.*: react/);
});
