// What no command may do to a project, or leave out without a word.
import fs from "node:fs";
import { expect, test } from "vitest";
import { config, projectOf } from "../support/checking.js";
import { UserProject } from "../support/user-project.js";

const CAST =
  'const roles = ["admin"] as const;\nexport const isRole = (text: string) => roles.includes(text as "admin");\n';
const ON_OURS = { noLib: true, lib: undefined, types: ["strict-array-lib/es2023"] };
const WIDE = "const ids = [1];\nexport function cells(): (number | null)[] {\n  return ids;\n}\n";

test.each([
  [
    "a compiler that is too old",
    "legacy/tsconfig.json",
    {
      "legacy/tsconfig.json": config(),
      "legacy/main.ts": 'import "../src/main";',
      "legacy/node_modules/typescript/package.json": { name: "typescript", version: "5.4.5" },
    },
  ],
  [
    "a component on another lib",
    "web/App.svelte",
    {
      "web/package.json": { name: "web" },
      "web/tsconfig.json": config(),
      "web/App.svelte": '<script lang="ts">import "../src/main";</script>',
    },
  ],
  [
    "a project on stock",
    "other/tsconfig.json",
    { "other/tsconfig.json": config(), "other/main.ts": 'import "../src/main";' },
  ],
])("tidy leaves a file that %s may read, and names it", async (_, name, files) => {
  const project = projectOf("7.1", {
    "src/main.ts": CAST,
    "tsconfig.json": config(ON_OURS, { include: ["src"] }),
    ...files,
  });
  expect(await project.cli("tidy")).toMatch(new RegExp(`Left src/main.ts:2:\\d+ argument-cast: .*${name}`));
  expect(project.read("src/main.ts")).toBe(CAST);
});

test("tidy keeps an import that is the only way to some global declarations", async () => {
  const main = `import type { Role } from "../lib/roles";\n${CAST.replace('as "admin"', "as Role")}`;
  const project = projectOf("7.1", {
    "tsconfig.json": config(ON_OURS, { include: ["src"] }),
    "src/main.ts": main,
    "src/other.ts": "export const build = BUILD;",
    "lib/roles.ts": 'export type Role = "admin";\ndeclare global { const BUILD: number; }',
  });
  expect(await project.cli("tidy")).toContain("lib/roles.ts would no longer be read");
});

test("no command writes to another repository, through a link or inside this one", async () => {
  const other = new UserProject({ ".git/HEAD": "", "index.ts": WIDE + CAST, "tsconfig.json": config() });
  const project = projectOf("7.1", {
    ".git/HEAD": "",
    "tsconfig.json": config(ON_OURS, { include: ["src"] }),
    "src/main.ts": 'import "linked";\nimport "../vendor/index";',
    "vendor/.git": "",
    "vendor/index.ts": WIDE + CAST,
  });
  project.link("linked", other.directory);
  expect((await project.tryCli("check", "--all", "--fix")).stdout).toContain(
    "2 not fixed: the edit would fall in a file outside",
  );
  expect(await project.cli("tidy")).toMatch(/Removed 0[^]*outside this repository/);
  expect([other.read("index.ts"), project.read("vendor/index.ts")]).toEqual([WIDE + CAST, WIDE + CAST]);

  fs.symlinkSync(other.path("tsconfig.json"), project.path("tsconfig.linked.json"));
  const { status, stderr } = await project.tryCli("init", "-p", "tsconfig.linked.json");
  expect([status, stderr]).toEqual([1, expect.stringContaining("outside this repository")]);
});

test("each command names a package that the root's config hides, and -p package.json takes it in", async () => {
  const project = projectOf("7.1", {
    "package.json": { workspaces: ["packages/*", "!!extra/*"] },
    "tsconfig.json": config({}, { include: ["src"] }),
    "packages/empty/package.json": { name: "empty" },
    "packages/empty/tsconfig.json": config({}, { include: ["src"] }),
    "packages/empty/lib/moved.ts": CAST,
    "extra/a/package.json": { name: "a" },
    "extra/a/tsconfig.json": config(),
    "extra/a/main.ts": CAST,
  });
  const outputOf = async (...args) => Object.values(await project.tryCli(...args)).join("\n");
  for (const command of ["compare", "init", "tidy", "check"])
    expect(await outputOf(command), command).toMatch(/leaves these packages out.*extra\/a/);
  await project.cli("init", "-p", "package.json");
  for (const command of ["compare", "tidy", "check"])
    expect(await outputOf(command, "-p", "package.json"), command).toMatch(/select no file: packages.empty/);
  expect(project.read("extra/a/main.ts")).not.toContain('as "admin"');
});

test.each(["#base", "app/base", "conditional"])(
  "init follows extends through %s, as the compiler does",
  async (name) => {
    const base = { compilerOptions: { lib: ["es2019"] } };
    const project = projectOf("7.1", {
      "package.json": { name: "app", imports: { "#base": "./base.json" }, exports: { "./base": "./base.json" } },
      "base.json": base,
      "node_modules/conditional/package.json": { exports: { node: "./node.json", default: "./other.json" } },
      "node_modules/conditional/node.json": base,
      "node_modules/conditional/other.json": {},
      "tsconfig.json": { extends: name },
    });
    await project.cli("init");
    expect(project.options().types).toEqual(["strict-array-lib/es2019"]);
  },
);

test.each(["init", "compare", "check"])(
  "%s names a file that overflows the stack, and a package.json that cannot be read",
  async (command) => {
    const deep = projectOf("6.0", { "src/deep.ts": `export const deep = ${"[".repeat(9000)}${"]".repeat(9000)};` });
    expect((await deep.tryCli(command)).stderr).toMatch(/ran out of stack.*src.deep\.ts/);
    const broken = projectOf("7.1", { "package.json": "{ name" });
    expect((await broken.tryCli(command)).stderr).toContain("package.json cannot be read");
  },
);
