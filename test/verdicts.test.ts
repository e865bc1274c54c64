import { spawn, spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { SHAPES } from "../bench/check/growth.js";
import { CALL, config, jsonOf, PAD, PETS, placesOf, projectOf, reportsOf } from "./support/checking.js";
import { packed } from "./support/user-project.js";

const WRITER = "(pets: Animal[]) { pets.push(cat); }";

const LIBRARY = {
  "pets.d.ts": `${PETS}declare function unseen(pets: Animal[]): void;
    declare function reads(pets: readonly Animal[]): void;
    declare function useRef<T>(value: T): { current: T };`,
  "lib/named.ts": `function inner${WRITER}\nexport { inner as renamed };\nexport namespace A { export namespace B { export function f${WRITER} } }
    export interface Keeper { keep(pets: Animal[]): void }`,
  "lib/anonymous.ts": `export default function ${WRITER}`,
  "lib/index.ts": 'export { default as again } from "./anonymous";',
};

const times = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join(" ");

/** Each sample is a file of its own. */
const SAMPLES = {
  corrupts: [
    'import { renamed } from "./lib/named"; renamed(dogs);',
    'import { again } from "./lib"; again(dogs);',
    'import add from "./lib/anonymous"; add(dogs);',
    'const { renamed } = await import("./lib/named"); renamed(dogs);',
    '(await import("./lib/anonymous")).default(dogs);',
    'import named = require("./lib/named"); named.renamed(dogs);',
    'import { A } from "./lib/named"; A.B.f(dogs);',
    `import type { Keeper as K } from "./lib/named"; class Pen implements K { keep${WRITER} } const pen: K = new Pen(); pen.keep(dogs);`,
    `const rule = { call${WRITER} }; rule.call(dogs);`,
    "function tag(_: TemplateStringsArray, pets: Animal[]) { pets.push(cat); } tag`${dogs}`;",
    "function add(this: Animal[]) { this.push(cat); } add.call(dogs);",
    "const add = (pets: Animal[], at: number) => (pets[at] = cat); add.bind(null, dogs)(1);",
    "function copy(pets: Animal[], more: Animal[]) { for (let at = 0; at < more.length; at++) pets.push(more[at]); } copy(dogs, [cat]);",
    "export const later = [Promise.resolve(dog)]; function add(pets: Promise<Animal>[]) { pets.push(Promise.resolve(cat)); } add(later);",
    "function add(pets: Animal[]) { pets.push('cat' as unknown as Animal); } add(dogs);",
    "function add(given: Animal[]) { var pets: Animal[] = []; var pets = given; pets.push(cat); } add(dogs);",
    "export const names = ['a']; function count(cells: (string | number)[]) { cells.push(cells.length); } count(names);",
    "export const ids = [1]; function add(cells: (number | Promise<number>)[]) { cells.push(Promise.resolve(2)); } add(ids);",
    "const pets: Animal[] = dogs; Reflect.set(pets, 0, cat);",
    "class Pens<T> extends Map<string, T> {} export const own = new Pens<Dog>(); const all: Pens<Animal> = own; all.set('a', cat);",
    "export const ids = [1]; function blank(cells: number[] | string[]) { cells[0] = 'a'; } blank(ids);",
    "export const entry: [string, number] = ['a', 1]; function set(at: number) { entry[at] = 2; } set(0);",
    "export const deep = { a: { b: { c: { d: { e: dogs } } } } }; const wide: { a: { b: { c: { d: { e: Animal[] } } } } } = deep; wide.a.b.c.d.e.push(cat);",
    `const curried = () => () => () => () => () => function ${WRITER}; curried()()()()()(dogs);`,
    `function f0${WRITER} ${times(20, (at) => `function f${at + 1}(pets: Animal[]) { f${at}(pets); }`)} f20(dogs);`,
  ],
  undecided: [
    "export const ids = [1]; function add(cells: unknown[], cell: unknown) { cells.push(cell); } add(ids, Promise.resolve(2));",
    "declare const jobs: (Promise<any> & { stop(): void })[], job: Promise<any>; function add(all: Promise<any>[]) { all.push(job); } add(jobs);",
    "declare function column(): number[] | string[]; const cells = column(); cells[0] = 'a';",
    "unseen(dogs);",
    "export const names = ['a']; function count(cells: (string | number)[]) { cells.push(...cells.keys()); } count(names);",
    "const pets: Animal[] = dogs; const all = { *[Symbol.iterator]() { yield pets; } }; for (const each of all) each.push(cat);",
    "function add(pets: Animal[]) { pets.push(JSON.parse('{}') as Animal); } add(dogs);",
    "function nothing() {} function add(pets: unknown[]) { pets.push(nothing()); } add(dogs);",
    "const ref = useRef<Animal[]>(dogs); ref.current.push(cat);",
    "const pets: Animal[] = dogs; const add = pets.push.bind(pets); add(cat);",
    "const pets: Animal[] = dogs; function never() { pets.push(cat); }",
    "export const entry: [string, number] = ['a', 1]; for (let at = 1; at < 2; at++) entry[at] = 2;",
    `function f0${WRITER} ${times(60, (at) => `function f${at + 1}(pets: Animal[]) { f${at}(pets); }`)} f60(dogs);`,
    `declare const key: number; const table = [${times(50, () => `function ${WRITER},`)}]; table[key](dogs);`,
    `export const deep = ${times(15, () => "{ a:")} dogs ${"}".repeat(15)}; const wide: ${times(15, () => "{ a:")} Animal[] ${"}".repeat(15)} = deep; wide${".a".repeat(15)}.push(cat);`,
    `function add(pets: Animal[], pet: Animal) { pets.push(pet); } function relay(pet: Animal) { add(dogs, pet); } ${times(150, () => "relay(dog);")} relay(cat);`,
  ],
  safe: [
    "export const later = [Promise.resolve(dog)]; function add(pets: Promise<Animal>[]) { pets.push(Promise.resolve(dog)); } add(later);",
    "const pets: Animal[] = dogs; reads(pets); JSON.stringify(pets); Array.from(pets); new Set(pets);",
    "function add() { const pack = [dog]; const pets: Animal[] = pack; pets.push(cat); } add();",
    "function add(pets: Animal[]) { const pet: Animal = dog; pets.push(pet); } add(dogs);",
  ],
};

const FILES = Object.fromEntries(
  Object.entries(SAMPLES).flatMap(([verdict, samples]) =>
    samples.map((text, at) => [`${verdict}-${at}.ts`, `${text}\nexport {};`]),
  ),
);

describe.each(["5.9", "6.0", "7.1"])("on %s", (release) => {
  test("each idiom gets its verdict, in whichever order the files come", async () => {
    const names = ["pets.d.ts", ...Object.keys(FILES)];
    const [forwards, backwards] = await Promise.all(
      [names, names.toReversed()].map((files) =>
        reportsOf(projectOf(release, { ...LIBRARY, ...FILES, "tsconfig.json": config({}, { files }) }), "--all"),
      ),
    );
    expect(Object.fromEntries(forwards.map(({ file, verdict }) => [file, verdict]))).toEqual(
      Object.fromEntries(Object.keys(FILES).map((name) => [name, name.split("-")[0]])),
    );
    expect(backwards).toEqual(forwards);
  });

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
    "pets.d.ts": LIBRARY["pets.d.ts"],
    "src/main.ts": "unseen(dogs);\nexport const pets: Animal[] = dogs;",
  });
  expect(await project.cli("check")).toMatch(/^0 reports in 1 file, .*\n1 undecided, 1 safe\.\n$/);
  expect((await jsonOf(project)).undecided).toMatchObject([{ line: 1, reason: expect.stringContaining("`unseen`") }]);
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
  const [, worker] = living().find(([, , parent]) => parent === String(child.pid));
  child.kill(signal);
  expect(await new Promise((resolve) => child.on("exit", resolve))).toBe(signal === "SIGINT" ? 130 : 143);
  await expect.poll(() => living().filter(([, , , group]) => group === worker)).toEqual([]);
});
