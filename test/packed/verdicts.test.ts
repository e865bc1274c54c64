import { spawn, spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { SHAPES } from "../../bench/check/growth.js";
import { CALL, config, jsonOf, PAD, PETS, placesOf, projectOf, reportsOf } from "../support/checking.js";
import { packed } from "../support/user-project.js";

describe.each(["5.9", "6.0", "7.1"])("on %s", (release) => {
  test("it follows a writer in another package of a workspace, without references", async () => {
    const project = projectOf(release, {
      "app/tsconfig.json": config(),
      "app/main.ts": CALL.replace("./pad", "core"),
      "core/package.json": { name: "core", exports: "./pad.ts" },
      "core/pad.ts": PAD,
    });
    project.link("core", project.path("core"));
    expect(await placesOf(project, "-p", "app")).toEqual(["app/main.ts:3"]);
  });

  test("in JavaScript it follows require, and takes a JSDoc cast as meant", async () => {
    const main = `const { pad: grow } = require("./pad.cjs");
      const ids = [1];
      grow(ids);
      /** @type {(number | null)[]} */ const cells = [];
      grow(/** @type {number[]} */ (cells));
      module.exports = { ids };`;
    const pad =
      "/** @param {(number | null)[]} cells */\nfunction pad(cells) { cells.push(null); }\nmodule.exports = { pad };";
    const project = projectOf(
      release,
      { "src/use.cjs": main, "src/pad.cjs": pad },
      { checkJs: true, noEmit: true, module: "nodenext" },
    );
    expect(await placesOf(project)).toEqual(["src/use.cjs:3"]);
  });
});

test("an undecided widening is counted, listed with its reason, and fails under --undecided", async () => {
  const project = projectOf("7.1", {
    "pets.d.ts": `${PETS}declare function unseen(pets: Animal[]): void;`,
    "src/main.ts": "unseen(dogs);\nexport const pets: Animal[] = dogs;",
  });
  expect(await project.cli("check")).toMatch(/^0 reports in 1 file, .*\n1 undecided, 1 safe\.\n$/);
  expect((await jsonOf(project)).undecided).toMatchObject([
    { line: 1, cause: "no-source", reason: expect.stringContaining("`unseen`") },
  ]);
  expect(await placesOf(project, "--undecided")).toEqual(["src/main.ts:1"]);
});

test("without noImplicitAny, `[]` promises nothing", async () => {
  const project = projectOf(
    "7.1",
    { "src/pad.ts": PAD, "src/main.ts": CALL.replace("[1]", "[]") },
    { noImplicitAny: false },
  );
  expect(await jsonOf(project)).toMatchObject({ reports: [], undecided: [] });
});

test.each(Object.entries(SHAPES))("no corruption among many %s is called safe", async (_, [size, filesOf]) => {
  const project = projectOf("6.0", { ...filesOf(size), "src/main.ts": "" });
  expect((await reportsOf(project, "--undecided")).length).toBeGreaterThan(0);
});

test.each(["SIGINT", "SIGTERM"])("%s ends it, and the compiler too", async (signal) => {
  const project = projectOf("7.1", {
    ...SHAPES["chained projects"][1](300),
    "terminal.cjs": "process.stderr.isTTY = true;",
  });
  const child = spawn("node", ["-r", "./terminal.cjs", `${packed.unpacked}/dist/cli.cjs`, "check"], {
    cwd: project.directory,
  });
  await new Promise((resolve) => child.stderr.once("data", resolve));
  const living = () =>
    spawnSync("ps", ["-eo", "stat=,pid=,ppid=,pgid="], { encoding: "utf8" })
      .stdout.trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/))
      .filter(([state]) => !state.startsWith("Z"));
  const groups = living().flatMap(([, pid, parent]) => (parent === String(child.pid) ? pid : []));
  child.kill(signal);
  expect(await new Promise((resolve) => child.on("exit", resolve))).toBe(signal === "SIGINT" ? 130 : 143);
  await expect.poll(() => living().filter(([, , , group]) => groups.includes(group))).toEqual([]);
});
