import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { SHAPES } from "../../bench/check/growth.js";
import { config, jsonOf, placesOf, projectOf } from "../support/checking.js";
import { packed } from "../support/user-project.js";

const CLI = `${packed.unpacked}/dist/cli.cjs`;
const BUG = "function pad(cells: (number | null)[]) { cells.push(null); } export const ids = [1]; pad(ids);\n";
const PATIENCE = { timeout: 60_000 };

describe("nothing is passed over in silence", () => {
  const packageAt = (directory) => ({
    [`${directory}/package.json`]: { name: directory },
    [`${directory}/tsconfig.json`]: config(),
    [`${directory}/main.ts`]: BUG,
  });

  test("a referenced project whose types come from its own declaration file", async () => {
    const project = projectOf("7.1", {
      "tsconfig.json": { files: [], references: [{ path: "core" }, { path: "web" }] },
      "core/tsconfig.json": config({ composite: true }),
      "core/globals.d.ts": "type Id = number;",
      "core/main.ts": BUG.replace("ids =", "ids: Id[] ="),
      "web/tsconfig.json": config({ composite: true }, { references: [{ path: "../core" }] }),
      "web/main.ts": 'export { ids } from "../core/main";',
    });
    expect(await placesOf(project)).toEqual(["core/main.ts:1"]);
  });

  test("packages that are nested, taken back in, or named with other slashes", async () => {
    const project = projectOf("7.1", {
      "package.json": { workspaces: ["apps/*", "!apps/b*", "apps/bb", "/libs/*", "tools\\*"] },
      ...Object.assign(...["apps/a/plugins/p", "apps/b", "apps/bb", "libs/l", "tools/t"].map(packageAt)),
      "apps/a/package.json": { workspaces: ["plugins/*"] },
    });
    fs.rmSync(project.path("tsconfig.json"));
    const wanted = ["apps/a/plugins/p", "apps/bb", "libs/l", "tools/t"];
    expect(await placesOf(project)).toEqual(wanted.map((each) => `${each}/main.ts:1`));
  });

  test("packages that the root's own config leaves out, and files of an inherited content mapper", async () => {
    const project = projectOf("7.1", {
      "package.json": { workspaces: ["packages/*"] },
      "base.json": { contentMappers: [{ package: "mapper" }] },
      "node_modules/mapper/package.json": {
        name: "mapper",
        version: "1.0.0",
        typescript: { contentMapper: { exec: ["node", "map.js"], extensions: [".page"] } },
      },
      "tsconfig.json": config({}, { extends: "./base.json", include: ["src"] }),
      "src/home.page": "cells.push(null)",
      "src/main.ts": "const ids = [1];\nexport const cells: unknown[] = ids;",
      ...packageAt("packages/a"),
    });
    const { unchecked, undecided } = await jsonOf(project);
    expect(unchecked.flatMap(({ names }) => names)).toEqual(["src/home.page", "packages/a"]);
    expect(undecided.map(({ cause }) => cause)).toEqual(["unread-file"]);
  });

  test("a widening that a component could write to, or a dependency whose typings are named lib.d.ts", async () => {
    const project = projectOf("7.1", {
      "src/List.svelte": "<script>cells.push(null)</script>",
      "node_modules/dep/package.json": { types: "lib.d.ts" },
      "node_modules/dep/lib.d.ts": "export declare function pad(cells: unknown[]): void;",
      "src/main.ts": 'import { pad } from "dep"; const ids = [1];\nexport const cells: unknown[] = ids;\npad(ids);',
    });
    expect((await jsonOf(project)).undecided.map(({ cause }) => cause)).toEqual(["unread-file", "no-source"]);
  });
});

test("a project that compiles only with --noEmit is checked", async () => {
  await projectOf("7.1", { "src/script.js": "export const one = 1;" }, { allowJs: true }).cli("check");
});

test("a closed pipe ends it quietly, and an error line obeys no control character", async () => {
  const project = projectOf("7.1", { "src/main.ts": BUG });
  expect((await project.run("sh", "-c", 'node "$0" check | true', CLI)).stderr).toBe("");
  project.write({ "src/a\x1b[2J.ts": "let = =" });
  expect((await project.tryCli("check")).stderr).toContain("a\\u001b[2J.ts");
});

test("for GitHub, the message has the place, and SARIF has paths from the repository's root", async () => {
  const project = projectOf("7.1", { ".git/HEAD": "", "web/tsconfig.json": config(), "web/main.ts": BUG });
  const inWeb = async (format) =>
    (await project.run("sh", "-c", `cd web && node "$0" check --format ${format}`, CLI)).stdout;
  expect(await inWeb("github")).toMatch(/::web\/main.ts:1:\d+ An array/);
  const [{ results, tool }] = JSON.parse(await inWeb("sarif")).runs;
  expect(results).toMatchObject([
    {
      locations: [{ physicalLocation: { artifactLocation: { uri: "web/main.ts" } } }],
      partialFingerprints: { primaryLocationLineHash: expect.stringMatching(/^\w+:1$/) },
    },
  ]);
  expect(tool.driver.rules.filter(({ help, fullDescription }) => !help.text || !fullDescription.text)).toEqual([]);
});

test("--watch follows what was read and new folders, and not its own output", async () => {
  const project = projectOf("7.1", {
    "base.json": config(),
    "app/tsconfig.json": { extends: "../base.json", include: [".", "../types"] },
    "app/main.ts": "export {};",
    "types/id.d.ts": "type Id = number;",
  });
  const output = fs.openSync(project.path("app/report.json"), "w");
  const child = spawn("node", [CLI, "check", "--watch", "--json"], {
    cwd: project.path("app"),
    stdio: ["ignore", output, "pipe"],
  });
  onTestFinished(() => child.kill());
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  const runs = () => log.split("Watching").length - 1;
  const changes = [{ "base.json": config({ noEmit: true }) }, { "types/id.d.ts": "" }, { "app/v1.2/a.ts": "" }, {}];
  for (const [at, files] of changes.entries()) {
    await expect.poll(runs, PATIENCE).toBe(at + 1);
    await new Promise((resolve) => setTimeout(resolve, 500));
    expect(log.split("Checking again").length - 1).toBe(at);
    project.write(files);
  }
});

test.each(["6.0", "7.0", "7.1"])("--watch keeps one analysis on %s, which sees each change", async (release) => {
  const project = projectOf(release, { "src/main.ts": BUG });
  const child = spawn("node", [CLI, "check", "--watch"], { cwd: project.directory });
  onTestFinished(() => child.kill());
  let output = "";
  child.stdout.on("data", (text) => (output += text));
  const lastRun = () => [...output.matchAll(/^\d+ reports? in \d+/gm)].at(-1)?.[0];
  const workers = () => spawnSync("pgrep", ["-P", String(child.pid), "-f", "checker.cjs"], { encoding: "utf8" }).stdout;
  const after = (files) => (project.write(files), expect.poll(lastRun, PATIENCE));
  await after({}).toBe("1 report in 1");
  const first = workers();
  await after({ "src/main.ts": BUG.replace("push(null)", "push(1234)") }).toBe("0 reports in 1");
  await after({ "src/other.ts": BUG }).toBe("1 report in 2");
  await after({ "tsconfig.json": config({ strict: false }) }).toBe("0 reports in 2");
  expect([first, workers()]).toEqual([expect.stringMatching(/^\d+\n$/), first]);
  // A new manifest may mean a new compiler.
  await after({ "package.json": { type: "module" }, "src/third.ts": "export {};" }).toBe("0 reports in 3");
  expect(workers()).not.toBe(first);
});

test("the analysis does not outlive a command that is killed", async () => {
  const project = projectOf("7.1", {
    ...SHAPES["chained projects"][1](300),
    "terminal.cjs": "process.stderr.isTTY = true;",
  });
  const child = spawn("node", ["-r", "./terminal.cjs", CLI, "check"], { cwd: project.directory });
  await new Promise((resolve) => child.stderr.once("data", resolve));
  const children = spawnSync("pgrep", ["-P", String(child.pid)], { encoding: "utf8" })
    .stdout.trim()
    .split("\n");
  child.kill("SIGKILL");
  const states = () => spawnSync("ps", ["-o", "stat=", "-p", children.join()], { encoding: "utf8" }).stdout;
  await expect.poll(states, { timeout: 5000 }).not.toMatch(/^[^Z\s]/m);
});
