import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { EXTRAS } from "../../src/extras.js";
import { UserProject } from "../support/user-project.js";

const OPTIONS = { strict: true, skipLibCheck: true, module: "preserve", lib: ["es2022"] };
const config = (options, rest) => ({ compilerOptions: { ...OPTIONS, ...options }, include: ["src"], ...rest });
const projectOf = (release, files) => UserProject.linked(release, { "tsconfig.json": config(), ...files });

const HAZARDS = [
  ["Next", "6.0", { "package.json": { dependencies: { next: "*" } } }],
  ["oxlint", "7.1", { "package.json": { devDependencies: { "oxlint-tsgolint": "*" } } }],
  ["showConfig", "6.0", { "base.json": config(), "tsconfig.json": { extends: "./base.json" } }],
  ["libReplacement", "7.1", { "tsconfig.json": config({ libReplacement: true }) }],
  ["libReplacement", "5.9", { "node_modules/@typescript/lib-dom/index.d.ts": "" }],
];

test.each(HAZARDS)(
  "with %s on %s, the overlay is picked, a named mode wins, and --check reports it",
  async (cause, release, files) => {
    const project = projectOf(release, files);
    expect(await project.cli("init")).toMatch(RegExp(`^Picked the overlay because .*${cause}`, "m"));
    await project.tsc("--showConfig");
    await project.cli("init", "--check");

    expect(await project.cli("init", "--default")).toMatch(RegExp(`^Warning: .*${cause}`, "m"));
    await project.cli("init");
    expect(project.options().noLib).toBe(true);
    expect(await project.tryCli("init", "--check")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
    await project.cli("init", "--check", "--default");
  },
);

describe("configs that extend the edited one", () => {
  const files = {
    "node_modules/@types/runner/index.d.ts": "declare function check(): void;",
    "tsconfig.json": config({ types: [] }),
    "test/tsconfig.json": { extends: "../tsconfig.json", compilerOptions: { types: ["runner"] }, include: ["."] },
    "test/a.ts": 'check();\nexport const mixed = [1].concat(["a"]);',
    "tsconfig.worker.json": { extends: "./tsconfig.json", compilerOptions: { lib: ["es2023"] } },
    "tsconfig.build.json": { extends: "./tsconfig.json" },
  };

  test.each(["5.9", "7.1"])("on %s are mended with it, in every mode", async (release) => {
    const project = projectOf(release, files);
    const untouched = project.read("tsconfig.build.json");
    for (const mode of [[], ["--strict", "--extra", "tuples"], ["--overlay"]]) {
      await project.cli("init", ...mode);
      for (const name of ["test", "tsconfig.worker.json", "tsconfig.build.json"]) await project.tsc("-p", name);
    }
    expect(project.options("test/tsconfig.json").types).toEqual([
      "strict-array-lib/overlay/es2022",
      "strict-array-lib/extra/tuples/es2022",
      "runner",
    ]);
    expect(project.read("tsconfig.build.json")).toBe(untouched);
    await project.cli("init", "--check");
  });

  test("if one cannot be mended, none is changed", async () => {
    const project = projectOf("7.1", {
      ...files,
      "tsconfig.old.json": { extends: "./tsconfig.json", compilerOptions: { lib: ["es1999"] } },
    });
    expect(await project.tryCli("init")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("tsconfig.old.json"),
    });
    expect(project.options().noLib).toBeUndefined();
  });
});

test("both commands find jsconfig.json", async () => {
  const project = UserProject.linked("7.1", {
    "jsconfig.json": { compilerOptions: { checkJs: true, strict: true, lib: ["es2022"] }, include: ["js"] },
    "js/main.js": 'export const mixed = [1].concat(["a"]);',
  });
  expect(await project.cli("compare")).toContain("0 gained, 1 lost");
  await project.cli("init");
  await project.tsc("-p", "jsconfig.json");
});

test.each([
  ["an exports condition", "base/strict", { exports: { "./strict": { types: "./conf.json", default: "./conf.js" } } }],
  ["a tsconfig field with no extension", "base", { tsconfig: "./conf" }],
  ["a name that has a .js beside its .json", "base/conf", {}],
])("it follows extends through %s", async (_, name, manifest) => {
  const project = projectOf("7.1", {
    "node_modules/base/package.json": { name: "base", ...manifest },
    "node_modules/base/conf.json": { compilerOptions: { lib: ["es2019"] } },
    "node_modules/base/conf.js": "",
    "tsconfig.json": { extends: name },
  });
  await project.cli("init");
  expect(project.options().types).toEqual(["strict-array-lib/es2019"]);
  await project.tsc();
});

test("it follows a reference written with backslashes", async () => {
  const project = projectOf("7.1", {
    "tsconfig.json": { files: [], references: [{ path: ".\\src\\tsconfig.json" }] },
    "src/tsconfig.json": { compilerOptions: OPTIONS },
  });
  await project.cli("init");
  await project.tsc("-p", "src");
});

test("when a transitive @types package goes away, --check fails and init mends it", async () => {
  const project = projectOf("5.9", { "node_modules/@types/passing/index.d.ts": "declare const passing: 1;" });
  await project.cli("init");
  fs.rmSync(project.path("node_modules/@types/passing"), { recursive: true });
  expect((await project.tryCli("init", "--check")).status).toBe(1);
  expect(await project.cli("init")).toMatch(/No longer installed.*passing/);
  await project.tsc();
});

describe("an edit that would break something is not made", () => {
  const typings = {
    "typings/legacy/index.d.ts": "export const old: number;",
    "src/uses.ts": 'import { old } from "legacy";\nold.toFixed();',
  };

  test.each([
    ["TS2307", "5.9", { ...typings, "tsconfig.json": config({ typeRoots: ["./typings"] }) }],
    ['"paths"', "7.1", { ...typings, "tsconfig.json": config({ typeRoots: ["./typings"], types: [] }) }],
    [
      "showConfig",
      "6.0",
      {
        "base.json": { compilerOptions: { typeRoots: ["./typings"] } },
        "tsconfig.json": config({}, { extends: "./base.json" }),
      },
    ],
    ["absent", "7.1", { "tsconfig.json": config({ types: ["absent"] }) }],
    ["is generated", "7.1", { "tsconfig.json": `// Auto-generated, do not edit.\n${JSON.stringify(config())}` }],
  ])("%s on %s", async (cause, release, files) => {
    const project = projectOf(release, files);
    const before = project.read("tsconfig.json");
    expect(await project.tryCli("init")).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
    expect(project.read("tsconfig.json")).toBe(before);
  });
});

describe("compare says what it left out", () => {
  test("components, and scripts that are not checked", async () => {
    const project = projectOf("7.1", {
      "tsconfig.json": config({ allowJs: true }),
      "src/Card.svelte": "",
      "src/index.astro": "",
      "src/old.js": "",
    });
    expect(await project.cli("compare")).toMatch(/Not checked.*Card.svelte, src\/index.astro\n\nNot checked.*old.js/);
    expect(JSON.parse(await project.cli("compare", "--json")).unchecked).toHaveLength(3);
  });

  test.each([
    ["5.9", "../core/index"],
    ["7.1", "../core/index"],
    ["7.1", "core"],
  ])("on %s, it asks for a build before it compares an import of %s", async (release, name) => {
    const own = (rest) => ({ compilerOptions: { ...OPTIONS, composite: true, outDir: "out" }, ...rest });
    const project = projectOf(release, {
      "tsconfig.json": { files: [], references: [{ path: "app" }] },
      "core/package.json": { name: "core", types: "out/index.d.ts" },
      "core/tsconfig.json": own(),
      "core/index.ts": "export const grid = [[1]];",
      "app/tsconfig.json": own({ references: [{ path: "../core" }] }),
      "app/main.ts": `import { grid } from "${name}";\nexport const rows: number[][] = grid.concat(grid[0]);`,
    });
    project.link("core", project.path("core"));
    expect(await project.tryCli("compare")).toMatchObject({ status: 1, stderr: expect.stringContaining("tsc -b") });
    await project.succeed("node", "node_modules/typescript/bin/tsc", "-b");
    expect(await project.cli("compare")).toContain("1 gained");
  });
});

describe("--extra", () => {
  const entry = (name) => `strict-array-lib/extra/${name}/es2022`;

  test("init adds extras, keeps them when the mode changes, and removes one", async () => {
    const project = projectOf("7.1", { "src/pair.ts": "export const [a, b]: [1, 2] = ([1, 2] as const).slice();" });
    await project.cli("init", "--extra", "tuples", "--extra", "no-any");
    await project.cli("init", "--overlay");
    expect(project.options().types).toEqual(["strict-array-lib/overlay/es2022", entry("tuples"), entry("no-any")]);
    await project.tsc();
    await project.cli("init", "--remove-extra", "no-any");
    expect(project.options().types).toEqual(["strict-array-lib/overlay/es2022", entry("tuples")]);
  });

  test("init moves an extra that is listed too early", async () => {
    const project = projectOf("7.1", {
      "tsconfig.json": config({ types: [entry("tuples"), "strict-array-lib/overlay/es2022"] }),
    });
    await project.cli("init");
    expect(project.options().types).toEqual(["strict-array-lib/overlay/es2022", entry("tuples")]);
  });

  test("compare counts what an extra adds", async () => {
    const project = projectOf("5.9", { "src/main.ts": "new Array(1)[0].x;" });
    expect(await project.cli("compare", "--extra", "no-any")).toMatch(/default \+ no-any against stock[^]*1 gained/);
  });

  test.each(["init", "compare"])("%s lists the known extras for an unknown one", async (command) => {
    expect(await projectOf("7.1").tryCli(command, "--extra", "tupels")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(EXTRAS.join(", ")),
    });
  });
});

test.each(["5.9", "7.1"])("on %s a misspelt entry is a name that was not found", async (release) => {
  const types = ["strict-array-lib/es2032", "strict-array-lib/overlay/es2032"];
  const { stdout } = await projectOf(release, { "tsconfig.json": config({ types }) }).run(
    "node",
    "node_modules/typescript/bin/tsc",
    "--noEmit",
  );
  expect(stdout.match(/error TS\d+/g)).toEqual(["error TS2688", "error TS2688"]);
});
