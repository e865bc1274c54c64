// `init` and `compare` on a project that changes, and the way back out.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { tool, UserProject } from "../support/user-project.js";

const configured = (compilerOptions, files = {}, release = "7.1") =>
  UserProject.linked(release, { "tsconfig.json": { compilerOptions }, ...files });

const edit = (project, from, to, file = "tsconfig.json") =>
  project.write({ [file]: project.read(file).replace(from, to) });

/** The real 7.1, with another version and something to do on each run. */
function withCompiler(project, version, prelude = "") {
  fs.rmSync(project.path("node_modules/typescript"));
  project.write({
    "node_modules/typescript/package.json": { name: "typescript", version, bin: { tsc: "bin/tsc" } },
    "node_modules/typescript/bin/tsc": `${prelude}\nimport(${JSON.stringify(tool("typescript-7.1/bin/tsc"))});`,
  });
  return project;
}

test("on a newer compiler it picks the overlay, and --check fails under noLib unless the mode is named", async () => {
  const project = withCompiler(configured({ lib: ["es2023"] }), "8.0.1");
  expect(await project.cli("init")).toMatch(
    /Picked the overlay because TypeScript 8.0.1 is newer .* 7.1\.\n.*gets no fix/,
  );
  await project.cli("init", "--default");
  expect(await project.tryCli("init", "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: .*8.0.1.*7.1\. Update .*--overlay.*\n$/),
  });
  await project.cli("init", "--check", "--default");
});

test.each(["5.9", "7.1"])("on %s a part of an edition gets its fixes, and no other member", async (release) => {
  const main = `declare const entry: [Date, string];
    export const last: string = entry.at(-1);
    // @ts-expect-error of es2023
    entry.findLast(Boolean);`;
  const project = configured({ strict: true, lib: ["es2019", "es2022.array"] }, { "src/main.ts": main }, release);
  await project.cli("init", "--overlay");
  await project.tsc();
  edit(project, '"es2022.array"', '"es2023.array"');
  project.write({
    "src/main.ts": "declare const entry: [Date, string];\nexport const turned: [string, Date] = entry.toReversed();",
  });
  await project.cli("init", "--extra", "tuples");
  await project.tsc();
});

test.each(["--default", "--overlay"])("with %s, a lowered target is named, and followed", async (mode) => {
  const project = configured({ target: "es2023" });
  await project.cli("init", mode);
  edit(project, '"es2023"', '"es2019"');
  expect(await project.tryCli("init", "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/es2023.*"target".*es2019/),
  });
  await project.cli("init");
  expect(project.options().types).toEqual([expect.stringContaining("es2019")]);
});

test("compare names Angular's templates, and both commands name the lint rule that needless casts fail", async () => {
  const component = (options) => `import { Component } from "@angular/core";\nComponent({ ${options} });`;
  const project = configured(
    { lib: ["es2023"] },
    {
      "package.json": { devDependencies: { "typescript-eslint": "8" } },
      "src/page.ts": component("templateUrl: './page.html'"),
      "src/badge.ts": component("template: `<b></b>`"),
    },
  );
  const { unchecked, notes } = JSON.parse(await project.cli("compare", "--json"));
  expect(unchecked).toEqual(["src/badge.ts", "src/page.html"]);
  for (const text of [notes.join(), await project.cli("init")])
    expect(text).toMatch(/no-unnecessary-type-assertion.*strict-array-lib tidy/);
});

test("it does not overwrite a change that is saved while it verifies", async () => {
  const project = withCompiler(
    configured({ lib: ["es2023"] }),
    "7.1.2",
    'require("fs").appendFileSync("tsconfig.json", " ");',
  );
  expect(await project.tryCli("init")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("tsconfig.json changed while"),
  });
  expect(project.read("tsconfig.json")).toMatch(/\} +$/);
  expect(project.options()).toEqual({ lib: ["es2023"] });
});

test("it keeps a hard link, and the owner", async () => {
  const project = configured({ lib: ["es2023"] });
  if (process.getuid?.() === 0) fs.chownSync(project.path("tsconfig.json"), 1234, 1234);
  const { uid, gid } = fs.statSync(project.path("tsconfig.json"));
  await project.cli("init");
  expect(fs.statSync(project.path("tsconfig.json"))).toMatchObject({ uid, gid });
  fs.linkSync(project.path("tsconfig.json"), project.path("linked.txt"));
  await project.cli("init", "--strict");
  expect(project.read("linked.txt")).toContain("strict-array-lib/strict/");
});

describe("init --undo", () => {
  const TYPINGS = {
    "typings/brand/index.d.ts": "declare const brand: 1;",
    "node_modules/@types/host/index.d.ts": '/// <reference lib="esnext.disposable" />',
  };

  test.each([
    ["5.9", "--default", { lib: ["es2021", "dom"] }],
    ["5.9", "--strict", { target: "es2020", typeRoots: ["./typings", "./node_modules/@types"] }],
    ["7.1", "--overlay", { lib: ["es2019", "es2022.array"], types: ["host"] }],
  ])("on %s after %s, it works out what the config had", async (release, mode, options) => {
    const project = configured({ ...options, skipLibCheck: true }, TYPINGS, release);
    await project.cli("init", mode, "--extra", "tuples");
    edit(project, '"skipLibCheck"', '// Later.\n"strict": true, "skipLibCheck"');
    const edited = project.read("tsconfig.json");
    expect(await project.cli("init", "--undo", "--dry-run")).toContain("would be active");
    expect(project.read("tsconfig.json")).toBe(edited);
    expect(await project.cli("init", "--undo")).toMatch(/Assumed: [^]*confirms that the stock lib is active/);
    expect(project.options()).toEqual({ ...options, skipLibCheck: true, strict: true });
    expect(project.read("tsconfig.json")).toContain("// Later.");
    expect(await project.cli("init", "--undo")).toContain("needs no change");
  });

  test("it restores the configs that extend the edited one, and takes the spelling from git", async () => {
    const [base, child] = [
      { lib: ["ES2022", "DOM"], types: [], typeRoots: ["typings"] },
      { lib: ["ES2020"], types: ["brand"] },
    ];
    const project = configured(base, {
      ...TYPINGS,
      "tsconfig.test.json": { extends: "./tsconfig.json", compilerOptions: child },
    });
    const git = (...args) =>
      project.succeed("git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
    const commit = async () => (await git("add", "tsconfig*"), git("commit", "-m", "Configs"));
    await git("init");
    await commit();
    await project.cli("init");
    await commit();
    expect(await project.cli("init", "--undo")).not.toContain("Assumed");
    expect([project.options(), project.options("tsconfig.test.json")]).toEqual([base, child]);
  });

  test("it changes nothing where a source file would still load the lib", async () => {
    const project = configured(
      { lib: ["es2023"] },
      { "src/main.ts": '/// <reference types="strict-array-lib/overlay/es2023" />' },
    );
    await project.cli("init", "--overlay");
    const edited = project.read("tsconfig.json");
    expect(await project.tryCli("init", "--undo")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("would still be loaded"),
    });
    expect(project.read("tsconfig.json")).toBe(edited);
  });
});
