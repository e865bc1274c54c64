import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { packed, UserProject } from "../support/user-project.js";

const configured = (compilerOptions, files = {}, release = "7.1") =>
  UserProject.linked(release, { "tsconfig.json": { compilerOptions }, ...files });

test.each(["5.9", "6.0", "7.0", "7.1"])(
  "on %s it switches between all modes, and a second run changes nothing",
  async (release) => {
    const project = configured(
      { strict: true, skipLibCheck: true, lib: ["ES2022", "WebWorker.ImportScripts"] },
      {},
      release,
    );
    const listing = project.listing();
    expect(await project.cli("init")).toMatch(/^\+ +"noLib": true/m);
    expect(project.options().types).toEqual(["strict-array-lib/es2022", "strict-array-lib/webworker.importscripts"]);
    await project.tsc();

    await project.cli("init", "--strict");
    const strict = project.read("tsconfig.json");
    expect(project.options().types[0]).toBe("strict-array-lib/strict/es2022");
    expect(await project.cli("init")).toContain("up to date");
    expect(project.read("tsconfig.json")).toBe(strict);

    await project.cli("init", "--overlay");
    expect(project.options()).toEqual({
      strict: true,
      skipLibCheck: true,
      lib: ["es2022", "webworker.importscripts"],
      types: ["strict-array-lib/overlay/es2022"],
    });
    await project.tsc();
    expect(project.listing()).toEqual(listing);
  },
);

test("scripthost leaves the last overload of `new Date` as it is on stock", async () => {
  const project = configured(
    { strict: true, lib: ["ES2022", "ScriptHost"] },
    { "src/date.ts": "export const now: ConstructorParameters<typeof Date> = [0];" },
  );
  await project.cli("init");
  await project.tsc();
});

test("on 5.4 it sets up the overlay", async () => {
  const project = configured({ target: "ES2020", skipLibCheck: true }, {}, "5.4");
  await project.cli("init", "--overlay");
  expect(project.options().types).toEqual(["strict-array-lib/overlay/es2020"]);
  await project.tsc();
});

test("without lib it follows target, also when that is raised", async () => {
  const project = configured({ target: "ES6" });
  await project.cli("init");
  expect(project.options().types).toEqual(["strict-array-lib/es2015.full"]);
  project.write({ "tsconfig.json": project.read("tsconfig.json").replace("ES6", "es2022") });
  expect((await project.tryCli("init", "--check")).status).toBe(1);
  await project.cli("init");
  expect(project.options().types).toEqual(["strict-array-lib/es2022.full"]);
});

test("it follows a list of extends, through packages, and clears the inherited lib", async () => {
  const project = UserProject.linked("7.1", {
    "node_modules/@bases/node/package.json": { name: "@bases/node" },
    "node_modules/@bases/node/tsconfig.json": { compilerOptions: { lib: ["es2021"] } },
    "config/base.json": { compilerOptions: { lib: ["es2017"], strict: true } },
    "tsconfig.json": { extends: ["./config/base", "@bases/node"] },
  });
  await project.cli("init");
  expect(project.options()).toEqual({ noLib: true, lib: null, types: ["strict-array-lib/es2021"] });
  await project.tsc();
});

test("it keeps automatic @types, and adds the libs that sources and dependencies reference", async () => {
  const files = {
    "node_modules/@types/runner/index.d.ts":
      '/// <reference lib="es2021.string" />\ndeclare function check(text: string): void;',
    "src/uses.ts": '/// <reference lib="ES2022.Array" />\ncheck("a".replaceAll("a", ["b"].at(0)!));',
  };
  const project = configured({ lib: ["es2020"] }, files, "5.9");
  await project.cli("init");
  expect(project.options().types).toEqual([
    ...["es2020", "es2022.array", "es2021.string"].map((lib) => `strict-array-lib/${lib}`),
    "runner",
  ]);
  await project.tsc();
});

test.each([
  ["5.9", {}],
  ["7.1", { types: ["globals"] }],
])("on %s it keeps the packages of a custom typeRoots", async (release, options) => {
  const files = { "typings/globals/index.d.ts": "declare const build: string;", "src/uses.ts": "build.length;" };
  const project = UserProject.linked(release, {
    ...files,
    "tsconfig.json": { compilerOptions: { lib: ["es2020"], typeRoots: ["./typings"], ...options }, include: ["src"] },
  });
  await project.cli("init");
  expect(project.options().types).toEqual(["strict-array-lib/es2020", "./typings/globals"]);
  await project.tsc();
});

test("--dry-run and --check write nothing, and --check notices drift", async () => {
  const project = configured({ lib: ["es2020"] });
  const before = project.read("tsconfig.json");
  expect(await project.cli("init", "--dry-run")).toContain("strict-array-lib/es2020");
  expect(await project.tryCli("init", "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("drifted"),
  });
  expect(project.read("tsconfig.json")).toBe(before);

  await project.cli("init");
  await project.cli("init", "--check");
  project.write({ "src/new.ts": '/// <reference lib="es2021" />' });
  expect((await project.tryCli("init", "--check")).status).toBe(1);
});

describe("input as people save it", () => {
  const text = '// café\r\n{\r\n\t"include": ["src"],\r\n}\r\n';
  const ENCODINGS = {
    "UTF-8 with a BOM": (each) => Buffer.from(`\ufeff${each}`),
    "UTF-16 LE": (each) => Buffer.from(`\ufeff${each}`, "utf16le"),
    "UTF-16 BE": (each) => Buffer.from(`\ufeff${each}`, "utf16le").swap16(),
    "a legacy code page": (each) => Buffer.from(each, "latin1"),
  };

  test.each(Object.keys(ENCODINGS))("%s stays as it is", async (name) => {
    const project = UserProject.linked("7.1", { "tsconfig.json": text, "other config.json": ENCODINGS[name](text) });
    await project.cli("init");
    await project.cli("init", "-p", "other config.json");
    expect(project.read("tsconfig.json")).toContain('\r\n\t\t"noLib": true,\r\n');
    expect(fs.readFileSync(project.path("other config.json"))).toEqual(ENCODINGS[name](project.read("tsconfig.json")));
  });

  test("a link stays a link, and the file keeps its permissions", async () => {
    const project = UserProject.linked("7.1", { "real.json": "{}" });
    fs.chmodSync(project.path("real.json"), 0o640);
    fs.symlinkSync("real.json", project.path("tsconfig.json"));
    await project.cli("init");
    expect(project.options("real.json").noLib).toBe(true);
    expect(fs.statSync(project.path("real.json")).mode & 0o777).toBe(0o640);
  });
});

describe("bad input gets one line, a failing exit, and no change", () => {
  async function expectRefusal(project, cause, ...args) {
    const snapshot = () => project.listing().map((name) => (name.endsWith(".json") ? project.read(name) : name));
    const before = snapshot();
    const { status, stderr } = await project.tryCli("init", ...args);
    expect(stderr.trim().split("\n")).toEqual([expect.stringContaining(cause)]);
    expect([status, snapshot()]).toEqual([1, before]);
  }

  test.each([
    ["does not exist", {}],
    ["malformed", { "tsconfig.json": '{ "compilerOptions": ' }],
    ["must hold an object", { "tsconfig.json": "[]" }],
    ['"lib" must be a list', { "tsconfig.json": { compilerOptions: { lib: "es5" } } }],
    ["cycle", { "tsconfig.json": { extends: "./a.json" }, "a.json": { extends: "./tsconfig.json" } }],
    ["cannot be found", { "tsconfig.json": { extends: "no-such-base" } }],
    ["1 MiB", { "tsconfig.json": `{}${" ".repeat(2 ** 20)}` }],
    ['"es1999"', { "tsconfig.json": { compilerOptions: { lib: ["es1999"] } } }],
    ["no usable target", { "tsconfig.json": { compilerOptions: { target: "es1999" } } }],
    ["no ES level", { "tsconfig.json": { compilerOptions: { lib: ["scripthost"] } } }],
    [
      "b.json is malformed",
      {
        "tsconfig.json": { files: [], references: [{ path: "a.json" }, { path: "b.json" }] },
        "a.json": "{}",
        "b.json": "{",
      },
    ],
  ])("%s", (cause, files) => expectRefusal(UserProject.linked("7.1", files), cause));

  test("no compiler", () => expectRefusal(configured({}, {}, null), "TypeScript is not installed"));
  test("an old compiler", () => expectRefusal(configured({}, {}, "5.4"), "5.4.5 is not supported"));
  test("two modes", () => expectRefusal(configured({}), "cannot be used with", "--strict", "--overlay"));
  test("the package is not installed", () => {
    const project = configured({});
    fs.unlinkSync(project.path("node_modules/strict-array-lib"));
    return expectRefusal(project, "strict-array-lib is not installed");
  });
});

test("--help and --version", async () => {
  const project = new UserProject();
  expect(await project.cli("--help")).toMatch(/init[\s\S]*compare/);
  expect(await project.cli("--version")).toBe(
    `${JSON.parse(fs.readFileSync(`${packed.unpacked}/package.json`, "utf8")).version}\n`,
  );
});
