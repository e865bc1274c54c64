import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { config, PETS, placesOf, projectOf } from "../support/checking.js";

/** «…» marks what --fix inserts. */
const SAMPLES = [
  "function count(pets: «readonly »Animal[]) { return pets.length; } count(dogs);",
  "function count(pets?: «Readonly»Array<Animal> | null) { return pets?.length; } count(dogs);",
  "declare const pair: [Dog, Dog]; export const pets: «readonly »[Animal, Animal] = pair;",
  "declare const own: Set<Dog>; export const pets: «Readonly»Set<Animal> = own;",
  "declare const own: Map<string, Dog>; export const pets: «Readonly»Map<string, Animal> = own;",
  "declare const own: Dog[][]; export const pets: «readonly (readonly »Animal[]«)»[] = own;",
  "function all(): «readonly »Animal[] { return dogs; } const pets: «readonly »Animal[] = all(); pets.at(0);",
  "async function all(): Promise<«readonly »Animal[]> { return dogs; } (await all()).at(0);",
  "interface Home { pets: «readonly »Animal[] } const home: Home = { pets: dogs }; function count(pets: «readonly »Animal[]) { return pets.length; } count(home.pets);",
  "class Home { constructor(private pets: «readonly »Animal[]) {} get all(): «readonly »Animal[] { return this.pets; } } new Home(dogs).all.at(0);",
  "type Pets = «readonly »Animal[]; function count(pets: Pets) { return pets.length; } count(dogs);",
  "type Pets = Animal[]; export function add(pets: Pets) { pets.push(cat); } function count(pets: «Readonly<»Pets«>») { return pets.length; } count(dogs);",
  "function a(pets: «readonly »Animal[]) { const same = pets; b({ same }); } function b({ same }: { same: «readonly »Animal[] }) { return same.length; } a(dogs);",
  "interface Vet { see(pets: «readonly »Animal[]): void } class Own implements Vet { see(pets: «readonly »Animal[]) { return pets.length; } } const vet: Vet = new Own(); vet.see(dogs);",
  "function each(visit: (pets: «readonly »Animal[]) => void) { visit(dogs); } each((pets: «readonly »Animal[]) => pets.length);",
];

const WITHOUT_SOURCE = "declare function show(pets: «readonly »Animal[]): void; show(dogs);";

const LEFT_ALONE = [
  "function order(pets: Animal[]) { pets.sort(); } order(dogs);",
  "function order(pets: Animal[]) { (pets as Dog[]).reverse(); } order(dogs);",
  "function count(pets: Animal[]) { return pets.length; } count(dogs); const same: Parameters<typeof count>[0] = []; same.push(cat);",
  "// @generated\nfunction count(pets: Animal[]) { return pets.length; } count(dogs);",
];

const before = (text) => text.replace(/«.*?»/g, "");
const after = (text) => text.replace(/[«»]/g, "");
const filesOf = (samples, form) =>
  Object.fromEntries(samples.map((text, at) => [`sample-${at}.ts`, `${form(text)}\nexport {};\n`]));

const COUNT = SAMPLES[0];

describe.each(["5.9", "6.0", "7.1"])("on %s", (release) => {
  test("it adds readonly in the user's spelling, says why it left the rest, and has nothing to do a second time", async () => {
    const samples = [WITHOUT_SOURCE, ...SAMPLES, ...LEFT_ALONE];
    const script =
      "/** @param {«readonly »Animal[]} pets\n * @returns {«Readonly»Array<Animal>} */\nfunction same(pets) { return pets; }\nsame(dogs);\nexport {};";
    const project = projectOf(
      release,
      { "pets.d.ts": PETS, "script.js": before(script), ...filesOf(samples, before) },
      { checkJs: true, noEmit: true },
    );
    const { stdout } = await project.tryCli("check", "--all", "--fix");
    const expected = { "script.js": after(script), ...filesOf(samples, after) };
    expect(Object.fromEntries(Object.keys(expected).map((name) => [name, project.read(name)]))).toEqual(expected);
    for (const reason of ["is changed through", "is cast", "the compiler finds an error", "generated output"])
      expect(stdout).toMatch(new RegExp(`1 not fixed: .*${reason}`));
    expect(stdout.match(/Review [^ ]+/g)).toEqual(["Review sample-0.ts:1:"]);
    expect(stdout).toContain(`${LEFT_ALONE.length} reports in`);
    await project.tsc();
    expect((await project.tryCli("check", "--all", "--fix")).stdout).toMatch(/^Made 0 annotations/);
  });

  test("an edit that breaks a dependent project is left out, though that reads built declarations", async () => {
    const core = `${PETS}export function all(): Animal[] { return dogs; }\nexport ${COUNT}`;
    const project = projectOf(release, {
      "tsconfig.json": { files: [] },
      "core/package.json": { name: "core", types: "dist/index.d.ts" },
      "core/tsconfig.json": config({ outDir: "dist", rootDir: "src", declaration: true }),
      "core/src/index.ts": before(core),
      "core/dist/index.d.ts": "export declare function all(): { legs: number }[];",
      "app/tsconfig.json": config(),
      "app/main.ts": 'import { all } from "core";\nall().reverse();',
    });
    project.link("core", project.path("core"));
    await project.tryCli("check", "--all", "--fix", "-p", "core");
    expect(project.read("core/src/index.ts")).toBe(after(core));
  });

  test("it keeps every other byte", async () => {
    const text = (form) => `// caf\u00e9\r\n${form(COUNT)}\r\nexport {};`;
    const encodings = (form) => ({
      "marked.ts": Buffer.from(`\ufeff// \u{1f415}\n${text(form)}`),
      "legacy.ts": Buffer.from(text(form), "latin1"),
      "wide.ts": Buffer.from(`\ufeff${text(form)}`, "utf16le"),
    });
    const project = projectOf(release, { "pets.d.ts": PETS, ...encodings(before) });
    await project.cli("check", "--all", "--fix");
    for (const [name, bytes] of Object.entries(encodings(after)))
      expect(fs.readFileSync(project.path(name)), name).toEqual(bytes);
  });
});

test("--dry-run prints the diff and changes nothing, and --undecided leaves safe widenings alone", async () => {
  const project = projectOf("7.0", { "pets.d.ts": PETS, "src/main.ts": `${before(COUNT)}\n` });
  const { stdout } = await project.tryCli("check", "--all", "--fix", "--dry-run");
  expect(stdout).toContain(
    `--- a/src/main.ts\n+++ b/src/main.ts\n@@ -1,1 +1,1 @@\n-${before(COUNT)}\n+${after(COUNT)}\nWould make 1 annotation`,
  );
  await project.cli("check", "--undecided", "--fix");
  expect(await placesOf(project, "--all")).toEqual(["src/main.ts:1"]);
});

test("it does not overwrite a file that changed meanwhile", async () => {
  const saveOnAnswer = `const { send } = process;
    if (send) process.send = (message, ...rest) => {
      if (message.fixes) require("fs").appendFileSync("src/main.ts", "// saved");
      return send.call(process, message, ...rest);
    };`;
  const project = projectOf("7.1", { "pets.d.ts": PETS, "src/main.ts": before(COUNT), "save.cjs": saveOnAnswer });
  const result = await project.run(
    "node",
    "-r",
    "./save.cjs",
    "node_modules/strict-array-lib/dist/cli.cjs",
    "check",
    "--all",
    "--fix",
  );
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("changed while check ran") });
  expect(project.read("src/main.ts")).toBe(`${before(COUNT)}// saved`);
});

test("before 7.0, it edits JSDoc's own form of a function type, whose parameters have no names", async () => {
  const script =
    "/** @param {function(«Readonly»Array<Animal>): void} visit */\nfunction each(visit) { visit(dogs); }\neach((pets) => pets.length);\nexport {};";
  const project = projectOf("6.0", { "pets.d.ts": PETS, "script.js": before(script) }, { checkJs: true, noEmit: true });
  await project.tryCli("check", "--all", "--fix");
  expect(project.read("script.js")).toBe(after(script));
});
