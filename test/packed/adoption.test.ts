import { spawn } from "node:child_process";
import fs from "node:fs";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { CALL, config, jsonOf, PAD, placesOf, projectOf, reportsOf } from "../support/checking.js";
import { packed, tool } from "../support/user-project.js";

const CLI = `${packed.unpacked}/dist/cli.cjs`;
const BASELINE = "strict-array-lib-baseline.json";
const SHEET =
  "export class Sheet { ids = [1]; grow() { const cells: unknown[] = this.ids; cells.push(null); } }\nnew Sheet().grow();\n";
const corrupting = (release = "7.1", files = {}) =>
  projectOf(release, { "src/pad.ts": PAD, "src/main.ts": CALL, ...files });

describe("a baseline", () => {
  const stored = fs.readFileSync("test/stored/baseline-1.json", "utf8");

  test("is written in format 1, and survives moved and reformatted code, but not a second mistake", async () => {
    const project = corrupting("7.1", { "src/main.ts": CALL + SHEET });
    await project.cli("check", "--update-baseline");
    expect(project.read(BASELINE)).toBe(stored);
    const moved =
      `// A header.\n${SHEET.replaceAll("; ", ";\n")}${CALL.replace("pad(ids)", "pad(\n  (ids),\n)")}`.replaceAll(
        "\n",
        "\r\n",
      );
    const other = corrupting("5.9", { "src/main.ts": moved, [BASELINE]: `\ufeff${stored.replaceAll("\n", "\r\n")}` });
    expect(await other.cli("check", "--report-unused-ignores")).toContain("2 in the baseline");
    other.write({ "src/main.ts": `${moved}pad(ids);` });
    expect(await placesOf(other)).toHaveLength(1);
  });

  test("keeps the entries of files that a run did not look at, and names those that suppress nothing", async () => {
    const project = corrupting("7.1", {
      "src/main.ts": `${CALL}// strict-array-lib-ignore\nids.at(0);`,
      [BASELINE]: stored,
    });
    await project.cli("check", "--update-baseline", "src/pad.ts");
    expect(project.read(BASELINE)).toBe(stored);
    expect(await placesOf(project, "--report-unused-ignores")).toEqual(["src/main.ts:4", `${BASELINE}:6`]);
  });

  test.each([
    ["is not JSON", stored.slice(0, 40)],
    ["merge conflict", `<<<<<<< ours\n${stored}`],
    ["an entry for src/main.ts", stored.replace('"code"', '"kode"')],
    ["format version 2", stored.replace("1,", "2,")],
  ])("that is refused with %j is not overwritten", async (cause, text) => {
    const project = corrupting("7.1", { "other.json": text });
    expect(await project.tryCli("check", "--baseline", "other.json", "--update-baseline")).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
    expect(project.read("other.json")).toBe(text);
  });
});

describe("a report", () => {
  const HOSTILE = { "src/a,b%\u001b.ts": `${CALL.replace("pad(ids);", "pad(ids); // \u001b[2J\u009b\u202e")}` };
  // eslint-disable-next-line no-control-regex
  const CONTROLS = /[\u001b\u009b\u202e]/;

  test("shows its three places and its cure in a terminal, in colour unless NO_COLOR is set", async () => {
    const project = corrupting("7.1", { "terminal.cjs": "process.stdout.isTTY = true;" });
    const onTerminal = async (setting) =>
      (await project.run("env", "TERM=xterm", "FORCE_COLOR=", setting, "node", "-r", "./terminal.cjs", CLI, "check"))
        .stdout;
    expect(await onTerminal("NO_COLOR=1")).toMatch(
      /> 2 \| export const ids.*\n.*\^{3} declared narrow here[^]*> 3 \| pad\(ids\);\n.*widened here[^]*src\/pad.ts:2:3[^]*written here[^]*Fix: .*\[\.\.\.ids\]/,
    );
    expect(await onTerminal("NO_COLOR=1")).not.toMatch(CONTROLS);
    expect(await onTerminal("NO_COLOR=")).toMatch(CONTROLS);
    expect((await reportsOf(project))[0].places).toMatchObject({
      declared: { line: 2 },
      widened: { line: 3 },
      written: { file: "src/pad.ts", line: 2 },
    });
  });

  test.each(["line", "pretty", "json", "github", "sarif"])(
    "keeps the user's text as text in the format %s",
    async (format) => {
      const { stdout, status } = await corrupting("7.1", HOSTILE).tryCli("check", "--format", format);
      expect([status, stdout]).toEqual([1, expect.not.stringMatching(CONTROLS)]);
      if (format === "github")
        expect(stdout).toMatch(
          /^::error file=src\/a%2Cb%25\\u001b.ts,line=3,col=5,.*::src.*:3:5 An array.*%0APass a copy/,
        );
      if (format !== "sarif") return;
      const schema = JSON.parse(
        fs.readFileSync(tool("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"), "utf8"),
      );
      const isValid = new Ajv({ schemaId: "auto", validateSchema: false, meta: false }).compile(schema);
      const sarif = JSON.parse(stdout);
      expect(isValid(sarif), JSON.stringify(isValid.errors)).toBe(true);
      expect(isValid({ ...sarif, version: "3" })).toBe(false);
      expect(sarif.runs[0].results.map(({ relatedLocations }) => relatedLocations.length)).toEqual([2, 2]);
    },
  );
});

describe.each(["5.9", "7.1"])("on %s, it runs", (release) => {
  test("on the files that it is given, and names one that is in no project", async () => {
    const project = corrupting(release, { "src/other.ts": CALL, "stray.mjs": "" });
    expect(await jsonOf(project, project.path("src/other.ts"), "stray.mjs")).toMatchObject({
      reports: [{ file: "src/other.ts" }],
      unchecked: [{ reason: "they are in no project", names: ["stray.mjs"] }],
    });
    expect(await placesOf(project, "--ignore", "other.*")).toEqual(["src/main.ts:3"]);
    expect((await project.tryCli("check", "stray.mjs")).status).toBe(2);
    expect((await project.tryCli("check", "--ignore", "src")).status).toBe(2);
  });

  test("from a subfolder, on several projects, and at the root of a workspace", async () => {
    const packageAt = (name) => ({
      [`${name}/package.json`]: {},
      [`${name}/tsconfig.json`]: config(),
      [`${name}/src/pad.ts`]: PAD,
      [`${name}/src/main.ts`]: CALL,
    });
    const project = projectOf(release, {
      ...packageAt("libs/a"),
      ...packageAt("libs/b"),
      ...packageAt("libs/old"),
      "libs/c/package.json": {},
      "libs/c/x.ts": "",
      "pnpm-workspace.yaml": "packages:\n  - libs/*\n  - '!libs/old'",
    });
    fs.rmSync(project.path("tsconfig.json"));
    const both = ["libs/a/src/main.ts:3", "libs/b/src/main.ts:3"];
    expect(await placesOf(project, "-p", "libs/a", "-p", "libs/b")).toEqual(both);
    expect(await placesOf(project)).toEqual(both);
    fs.rmSync(project.path("pnpm-workspace.yaml"));
    project.write({ "package.json": { workspaces: { packages: ["libs/{a,c}"] } } });
    expect(await jsonOf(project)).toMatchObject({
      reports: [{ file: "libs/a/src/main.ts" }],
      unchecked: [{ names: ["libs/c"] }],
    });
    project.directory = project.path("libs/b/src");
    expect(await placesOf(project)).toEqual(["main.ts:3"]);
  });

  test("on each config that the compiler opens", async () => {
    const project = corrupting(release, {
      "package.json": {
        name: "app",
        exports: { "./base": { node: "./base.json" } },
        imports: { "#base": "./base.json" },
      },
      "base.json": config(),
      "tsconfig.json": `{\u00a0"extends": ["app/base", "#base"]${release === "7.1" ? ', "contentMappers": [{ "package": "mapper", "extensions": [".mdx"] }]' : ""} }`,
      "src/page.mdx": "",
    });
    const { reports, unchecked } = await jsonOf(project);
    expect(reports).toHaveLength(1);
    expect(unchecked.flatMap(({ names }) => names)).toEqual(release === "7.1" ? ["src/page.mdx"] : []);
  });
});

test("--watch checks again after each change, and outlives an error", async () => {
  const project = projectOf("7.1", { "src/pad.ts": PAD });
  const child = spawn("node", [CLI, "check", "--watch"], { cwd: project.directory });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const waitFor = (pattern) => expect.poll(() => output, { timeout: 60_000 }).toMatch(pattern);
  try {
    await waitFor(/0 reports[^]*Watching/);
    project.write({ "src/new/main.ts": "const = ;" });
    await waitFor(/TS1134[^]*Watching/);
    project.write({ "src/new/main.ts": CALL.replace("./", "../") });
    await waitFor(/src\/new\/main.ts:3:5/);
  } finally {
    child.kill();
  }
});
