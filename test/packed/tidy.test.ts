import { describe, expect, test } from "vitest";
import { config, projectOf } from "../support/checking.js";
import { UserProject } from "../support/user-project.js";

/** «…» marks what tidy removes. */
const SAMPLE = `import type { «Role, »Row } from "./types";
«import type { Other } from "./types";
»declare const roles: ("admin" | "owner")[], text: string, key: unknown, loose: any[], ids: number[];
declare const line: [string, number], names: (string | null)[];
roles.includes(text« as Role»);
roles.indexOf(key« as unknown as Other»);
«(»roles« as readonly string[])».includes(text);
export const present = names.filter(Boolean)« as string[]»;
export const price = line.at(-1)«! as number»;
«// @ts-expect-error a string is no role
»roles.lastIndexOf(text);
export const untyped = loose.filter(Boolean) as Row[];
export const first = ids.at(0)!;
export const idle = ids.map(String) as string[];
export const narrower = ids.filter(Boolean) as 1[];
export const guarded = names.filter((name): name is string => !!name);
`;

const [BEFORE, AFTER] = [SAMPLE.replace(/[«»]/g, ""), SAMPLE.replace(/«[^]*?»/g, "")];
const TYPES = 'export type Role = "admin";\nexport type Other = "owner";\nexport interface Row { id: 1 }\n';
const OPTIONS = { noUnusedLocals: true, noEmit: true };
const KINDS = ["argument-cast", "argument-cast", "receiver-cast", "result-cast", "result-cast", "expect-error"];

const sample = (release) => projectOf(release, { "src/main.ts": BEFORE, "src/types.ts": TYPES }, OPTIONS);

describe.each(["5.9", "7.0", "7.1"])("on %s", (release) => {
  test("compare announces what tidy then removes, and a second run changes nothing", async () => {
    const project = sample(release);
    const [{ needless: announced }] = JSON.parse(await project.cli("compare", "--json")).projects;
    expect(announced.map(({ kind }) => kind)).toEqual(KINDS);
    await project.cli("init", "--recommended");
    expect(await project.cli("tidy", "--dry-run")).toContain("+roles.includes(text);");
    expect(project.read("src/main.ts")).toBe(BEFORE);
    expect(JSON.parse(await project.cli("tidy", "--json"))).toEqual({ needless: announced });
    expect(project.read("src/main.ts")).toBe(AFTER);
    await project.tsc();
    expect(await project.cli("tidy")).toBe("Removed 0 workarounds.\n");
    expect(await project.cli("init", "--undo")).toMatch(/On the stock lib, tsconfig.json has 4 errors/);
  });
});

test("compare counts the workarounds of several files, beside one that has to stay", async () => {
  const cast =
    'declare const roles: "admin"[], text: string;\nexport const is: boolean = roles.includes(text as "admin");\n';
  const needed = "declare const names: (string | null)[];\nexport const present = names.filter(Boolean) as string[];\n";
  const files = { "src/a.ts": cast, "src/b.ts": needed, "src/c.ts": cast };
  const project = projectOf("7.1", files, { declaration: true, isolatedDeclarations: true });
  const [{ needless }] = JSON.parse(await project.cli("compare", "--json")).projects;
  expect(needless.map(({ file }) => file)).toEqual(["src/a.ts", "src/c.ts"]);
});

test("a cast whose removal would change a type stays, and the output names the config and the reason", async () => {
  const project = projectOf("7.1", {
    "src/main.ts": "export const cells = [1, null].filter(Boolean) as (number | string)[];\n",
    "src/use.ts": 'import { cells } from "./main";\ncells.push("a");\n',
  });
  await project.cli("init");
  expect(await project.cli("tidy")).toMatch(
    /Removed 0 .*\n +Left src\/main.ts:1:22 result-cast: in tsconfig.json, .*wider type/,
  );
});

test.each([
  ["does not load this lib", false, []],
  ["absent.ts does not exist", true, ["absent.ts"]],
  ["package.json is no source file", true, ["package.json"]],
])("tidy says: %s", async (cause, isSetUp, args) => {
  const project = sample("7.1");
  if (isSetUp) await project.cli("init");
  expect(await project.tryCli("tidy", ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect(project.read("src/main.ts")).toBe(BEFORE);
});

describe("in a pnpm workspace", () => {
  const filesOf = (name) => ({
    [`packages/${name}/package.json`]: { name },
    [`packages/${name}/tsconfig.json`]: config(OPTIONS),
    [`packages/${name}/main.ts`]: BEFORE,
    [`packages/${name}/types.ts`]: TYPES,
  });
  const workspace = (files) =>
    UserProject.linked("7.1", {
      "pnpm-workspace.yaml": "packages: [packages/*]",
      ...filesOf("a"),
      ...filesOf("b"),
      ...files,
    });

  test("each command takes every package, with one summary", async () => {
    const project = workspace();
    expect(await project.cli("compare")).toContain("In all 2 projects, 12 workarounds can go");
    expect(await project.cli("init", "--recommended")).toContain("2 of 2 configs were updated.");
    await project.cli("init", "--check");
    await project.cli("tidy");
    for (const name of ["a", "b"]) {
      expect(project.read(`packages/${name}/main.ts`)).toBe(AFTER);
      await project.tsc("-p", `packages/${name}`);
    }
    await project.cli("init", "--undo");
    expect(project.options("packages/b/tsconfig.json").noLib).toBeUndefined();
  });

  test("init edits no config if one is bad", async () => {
    const project = workspace({ "packages/b/tsconfig.json": config({ lib: ["es1999"] }) });
    expect((await project.tryCli("init")).status).toBe(1);
    expect(project.options("packages/a/tsconfig.json").noLib).toBeUndefined();
  });
});

describe("pitfalls", () => {
  const linted = () => projectOf("7.1", { "package.json": { devDependencies: { "typescript-eslint": "8" } } });

  test("init adds it to either profile, keeps it, and takes it away", async () => {
    const project = projectOf("7.1", { "src/main.ts": "// @ts-expect-error\n[10, 9].sort();" });
    await project.cli("init", "--extra", "pitfalls");
    await project.tsc();
    await project.cli("init", "--strict");
    expect(project.options().types).toEqual(["strict-array-lib/strict/pitfalls/es2023"]);
    await project.cli("init", "--remove-extra", "pitfalls");
    expect(project.options().types).toEqual(["strict-array-lib/strict/es2023"]);
  });

  test("in the overlay, init changes nothing, and says why and how to get it", async () => {
    const project = linted();
    const { status, stderr } = await project.tryCli("init", "--extra", "pitfalls");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/cannot refuse a call.*--default.*configs\.noLib/)]);
    expect(project.options().types).toEqual([]);
  });

  test("--recommended leaves it out there, and says so", async () => {
    expect(await linted().cli("init", "--recommended")).toMatch(
      /Left out pitfalls, because[^]*overlay is active, with no-any/,
    );
  });
});
