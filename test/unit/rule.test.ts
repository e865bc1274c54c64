import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { RuleTester } from "@typescript-eslint/rule-tester";
import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { afterAll, describe, expect, it } from "vitest";
import { CASES_DIRECTORY } from "../../conformance/support/cases.js";
import { STRICT_OPTIONS } from "../../conformance/support/variants.js";
import plugin from "../../src/eslint/index.js";
import { useWorkspace } from "../support/compilers.js";
import { RUNNABLE } from "../support/fixtures.js";

Object.assign(RuleTester, { afterAll, describe, it });
const rule = plugin.rules["no-unsafe-array-widening"];
const workspace = useWorkspace();

workspace.write(
  "tsconfig.json",
  JSON.stringify({ compilerOptions: { ...STRICT_OPTIONS, lib: ["es2023", "dom"], types: [] } }),
);
workspace.write("file.ts", "");
workspace.write(
  "animals.d.ts",
  `interface Animal { legs: number }
   interface Dog extends Animal { bark(): void }
   interface Cat extends Animal { purr(): void }
   declare const dog: Dog, cat: Cat, animal: Animal, dogs: Dog[], cats: Cat[], flag: boolean;`,
);
workspace.write(
  "shelter.ts",
  `export function adopt(pets: Animal[]) { admit(pets); }
   function admit(pets: Animal[]) { pets.push(cat); }
   export default function count(pets: Animal[]) { return pets.length; }`,
);
workspace.write("caller.ts", `import { exported as renamed } from "./file";\nrenamed().push(cat);`);

const tester = new RuleTester({
  languageOptions: { parserOptions: { project: "./tsconfig.json", tsconfigRootDir: workspace.directory } },
});

/** In a sample, «…» marks where the report stands. */
const sample = (text) => `${text.replace(/[«»]/g, "")}\nexport {};`;

const HARMLESS = [
  "function add() { const copy = dogs.slice(); const pets: Animal[] = copy; pets.push(cat); }",
  "const pets: Animal[] = dogs; pets.forEach(String); pets.sort(); pets.reverse(); pets.pop(); pets.splice(0, 1);",
  "const pets: Animal[] = dogs; pets.push(dog); pets[0] = dog; pets.push(...dogs);",
  "const pets: Animal[] = dogs; const first = pets[0]; pets[0] = pets[1]; pets[1] = first;",
  "const pets: Animal[] = dogs; [pets[0], pets[1]] = [pets[1], pets[0]]; pets.push(pets.shift()!);",
  "const pets: Animal[] = dogs; const [moved] = pets.splice(0, 1); pets.splice(2, 0, moved, ...pets.slice(1));",
  "const pets: Animal[] = dogs; let kept = 0; for (const pet of pets) if (pet.legs) pets[kept++] = pet;",
  "const pets: Animal[] = dogs; pets.forEach((pet, at, all) => { all[at] = pet; });",
  "const pets: Animal[] = dogs; pets.push(cat as any);",
  "const pets: Animal[] = dogs; pets.slice().push(cat);",
  "let pets: Animal[] = dogs; pets = [...pets]; pets.push(cat);",
  "let pets: Animal[] = []; pets.push(cat); pets = dogs;",
  "let pets: Animal[] = []; if (flag) pets = dogs; else pets.push(cat);",
  "function add(pets: Animal[]) { pets = pets.slice(); pets.push(cat); } add(dogs);",
  "function add(pets: Animal[], pet: Animal) { pets.push(pet); } add(dogs, dog);",
  "function add<T>(list: T[], ...items: T[]) { list.push(...items); } add<Animal>(dogs, dog, dog);",
  "function add<T>(list: T[], make: () => T) { list.push(make()); } add<Animal>(dogs, () => dog);",
  "declare function pick<T>(list: T[]): T; function twice<T>(list: T[]) { list.push(pick(list)); } twice<Animal>(dogs);",
  "function copy(from: Animal[], to: Animal[]) { to.push(...from); } copy(dogs, [cat]);",
  "function walk(pets: Animal[]): number { return flag ? walk(pets) : pets.length; } walk(dogs);",
  "function same(pets: Animal[]) { return pets; } same(dogs); same([]).push(cat);",
  "const home: { pets: Animal[]; strays: Animal[] } = { pets: dogs, strays: [] }; home.strays.push(cat);",
  "declare function unseen(pets: Animal[]): void; unseen(dogs);",
  'import count from "./shelter"; count(dogs);',
  "type Tree = (Dog | Tree)[]; type Wide = (Animal | Wide)[]; declare const tree: Tree; const wide: Wide = tree;",
  "interface Link { next?: Link; pets: Animal[] } function grow(link: Link) { grow({ next: link, pets: [] }); } grow({ pets: dogs });",
];

const NEVER_REPORTED = [
  "const pets: Animal[] = [dog]; pets.push(cat);",
  "const pets: Animal[] = [...dogs]; pets.push(cat);",
  "const pets: Animal[] = dogs.filter(Boolean).sort(); pets.push(cat);",
  "const pets: Animal[] = flag ? dogs.slice() : Array.from(dogs); pets.push(cat);",
  "const pets: Animal[] = Object.values({ dog }); pets.push(cat);",
  "function litter() { const all: Dog[] = []; all.push(dog); return all; } const pets: Animal[] = litter(); pets.push(cat);",
  "const pets: readonly Animal[] = dogs;",
  "const pets: any[] = dogs; pets.push(cat);",
  "declare const untyped: any[]; const pets: Animal[] = untyped; pets.push(cat);",
  "const pets: Dog[] | Cat[] = dogs;",
  "const pets = dogs as Animal[]; pets.push(cat);",
  "declare const pair: [Dog, Dog]; const pack: Dog[] = pair; pack.push(dog);",
  "function add<T>(list: T[], item: T) { list.push(item); } add(dogs, dog);",
];

const CORRUPTING = [
  "function add() { const copy = dogs.slice(); const pets: Animal[] = «copy»; pets.push(cat); return copy; }",
  "function add() { const pack = [dog]; const pets: Animal[] = «pack»; pets.push(cat); pack[1].bark(); }",
  "const pets: Animal[] = «dogs»; pets.unshift(dog, cat);",
  "const pets: Animal[] = «dogs»; pets.splice(0, 0, ...cats);",
  "const pets: Animal[] = «dogs»; pets.fill(animal);",
  "const pets: Animal[] = «dogs»; pets[0] = cat;",
  "const pets: Animal[] = «dogs»; [pets[0]] = [cat];",
  "const pets: Animal[] = «dogs.sort()»; const again = pets; again.reverse().push(cat);",
  "const pets: Animal[] = flag ? «dogs» : []; cats.forEach((each) => pets.push(each));",
  "const pets: Animal[] = «dogs»; pets.forEach((_, at, all) => { all[at] = cat; });",
  "const pets: Animal[] = «dogs»; const more: Animal[] = []; more.push(cat); pets.push(...more);",
  "let pets: Animal[] | undefined; pets = «dogs»; pets?.push(cat);",
  "let pets: Animal[] = []; while (flag) { pets.push(cat); pets = «dogs»; }",
  "declare const ids: number[]; const cells: (number | string)[] = «ids»; let v: number | string = 1; v += 'px'; cells.push(v);",
  "declare const bits: (0 | 1)[]; const counts: number[] = «bits»; counts[0]++;",
  "declare const entry: [string, number]; const cells: (string | number)[] = «entry»; cells[0] = 1;",
  "declare const pair: [Dog, Cat]; const pets: [Animal, Animal] = «pair»; pets[1] = dog;",
  "function add(pets: Animal[], pet: Animal) { pets.push(pet); } add(dogs, dog); add(«dogs», cat);",
  "function add<T>(list: T[], item: T) { list.push(item); } add(«dogs», animal);",
  "function add<T>(to: T[], from: T[]) { for (const each of from) to.push(each); } add<Animal>(«dogs», cats);",
  "function add(pets: Animal[]): void; function add(pets: Animal[], n = 0) { pets[n] = cat; } add(«dogs»);",
  "const add: (pets: Animal[]) => void = (pets) => { pets.push(cat); }; add(«dogs»);",
  "function ping(pets: Animal[]) { pong(pets); } function pong(pets: Animal[]) { ping(pets); pets.push(cat); } ping(«dogs»);",
  "function add(pets: Animal[], pet: Animal) { pets.push(pet); add(pets, cat); } add(«dogs», dog);",
  "function all(): Animal[] { return «dogs»; } all().push(cat);",
  "async function all(): Promise<Animal[]> { return «dogs»; } (await all()).push(cat);",
  "const all = (): Animal[] => «dogs»; const pets = all(); pets.push(cat);",
  "export function exported(): Animal[] { return «dogs»; }",
  "function held() { return dogs; } const pets: Animal[] = «held()»; pets.push(cat);",
  "const home: { pets: Animal[] } = { pets: «dogs» }; home.pets.push(cat);",
  "function add({ dogs }: { dogs: Animal[] }) { dogs.push(cat); } add({ «dogs» });",
  "declare const home: { room: { pets: Animal[] } }; home.room.pets = «dogs»; home.room.pets.push(cat);",
  "class Home { pets: Animal[] = «dogs»; add() { this.pets.push(cat); } }",
  "class Home { constructor(private pets: Animal[]) {} add() { this.pets.push(cat); } } new Home(«dogs»).add();",
  "class Home { #pets: Animal[] = []; take() { this.#pets = «dogs»; } add() { this.#pets.push(cat); } }",
  "function keep<Pack extends Dog[]>(pack: Pack) { const pets: Animal[] = «pack»; pets.push(cat); }",
  'import { adopt } from "./shelter"; adopt(«dogs»);',
];

function lint(code, config, languageOptions) {
  const linter = new Linter({ cwd: workspace.directory });
  return linter.verify(code, [config, { files: ["**/*.ts"], languageOptions }], workspace.path("file.ts"));
}
const typed = {
  parser: tseslint.parser,
  parserOptions: {
    project: "./tsconfig.json",
    tsconfigRootDir: workspace.directory,
    disallowAutomaticSingleRunInference: true,
  },
};

describe("recommended", () => {
  it.each(CORRUPTING)("reports %s", (text) => {
    const found = lint(sample(text), plugin.configs.recommended, typed);
    expect(found.map(({ messageId, column, endColumn }) => ({ messageId, column, endColumn }))).toEqual([
      { messageId: "corrupted", column: text.indexOf("«") + 1, endColumn: text.indexOf("»") },
    ]);
  });

  it("names both element types and the place of the write", () => {
    const [{ message }] = lint('import { adopt } from "./shelter";\nadopt(dogs);', plugin.configs.recommended, typed);
    expect(message).toMatch(/`Dog`.*`Animal`.*shelter\.ts:2 /);
  });

  it("says how to turn on type information", () => {
    expect(() => lint("", plugin.configs.recommended, { parser: tseslint.parser })).toThrow(/projectService/);
  });
});

describe("the runnable fixtures", () => {
  const linesWith = (text, options) => {
    const rules = { "strict-array-lib/no-unsafe-array-widening": [2, options] };
    return lint(text, { ...plugin.configs.recommended, rules }, typed).map(({ line }) => line);
  };

  it("get the verdicts of check", () => {
    for (const { name, text, reported, isUndecided, needsMethods: methods } of RUNNABLE) {
      expect(linesWith(text, { collections: true, methods }), name).toEqual(reported);
      const all = linesWith(text, { collections: true, methods, report: "undecided" });
      expect(all.length > reported.length, name).toBe(isUndecided);
    }
  });

  it("get none on a map, a set or a method unless the rule is asked", () => {
    const left = RUNNABLE.flatMap(({ name, text, reported, needsMethods }) => {
      const without = reported.length > 0 || needsMethods ? linesWith(text, {}) : [];
      if (needsMethods) return (expect(without, name).toEqual([]), []);
      return reported.filter((line) => !without.includes(line)).map((line) => text.split("\n")[line - 1]);
    });
    expect(left.length).toBeGreaterThan(0);
    for (const line of left) expect(line).toMatch(/: (Set|Map)<|ensure\(|reset\(/);
  });

  it.each(["collection-set-widened", "override-narrower"])("need an option for %s", (part) => {
    const { text, reported } = RUNNABLE.find(({ name }) => name.includes(part));
    expect([reported.length, linesWith(text, {})]).toEqual([1, []]);
  });
});

it("uses the parser's TypeScript, where that is another than its own", () => {
  const other = createRequire(import.meta.url)("typescript-5.4");
  const file = workspace.write(
    "other.ts",
    "const ids = [1]; const cells: unknown[] = ids; cells.push(null); export {};",
  );
  const program = other.createProgram([file], { strict: true, types: [], lib: ["lib.es5.d.ts"] });
  const parseForESLint = (code) => ({
    ast: tseslint.parser.parseForESLint(code).ast,
    services: {
      program,
      esTreeNodeToTSNodeMap: { get: () => program.getSourceFile(file) },
      tsNodeToESTreeNodeMap: new Map(),
    },
  });
  expect(lint(readFileSync(file, "utf8"), plugin.configs.recommended, { parser: { parseForESLint } })).toMatchObject([
    { messageId: "corrupted" },
  ]);
});

it.each([...CORRUPTING, ...HARMLESS])("each suggestion for %s leaves code that compiles", (text) => {
  const code = sample(text);
  const fixes = lint(code, plugin.configs.strict, typed).flatMap(({ suggestions = [] }) =>
    suggestions.map(({ fix }) => fix),
  );
  for (const { range, text: inserted } of fixes) {
    expect(errorCountOf(code.slice(0, range[0]) + inserted + code.slice(range[1]))).toBe(errorCountOf(code));
  }
  expect(fixes.length).toBeGreaterThan(0);
});

function errorCountOf(code) {
  const { services } = tseslint.parser.parseForESLint(code, {
    ...typed.parserOptions,
    filePath: workspace.path("file.ts"),
  });
  return services.program.getSemanticDiagnostics(services.program.getSourceFile(workspace.path("file.ts"))).length;
}

describe("strict", () => {
  it.each(HARMLESS)("reports the harmless %s", (text) => {
    expect(lint(sample(text), plugin.configs.strict, typed)).toMatchObject([{ messageId: "widened" }]);
  });

  it.each(["covariance-alias-then-push", "covariance-widened-argument"])("reports the marked line of %s", (name) => {
    const lines = readFileSync(path.join(CASES_DIRECTORY, "variance", `${name}.ts`), "utf8").split("\n");
    const marked = lines.indexOf("// @ts-expect-error");
    expect(lint(lines.toSpliced(marked, 1).join("\n"), plugin.configs.strict, typed)).toMatchObject([
      { line: marked + 1 },
    ]);
  });
});

const suggesting = (code, readonly, copy) => ({
  code: sample(code),
  options: [{ report: "all" }],
  errors: [
    {
      messageId: "widened",
      suggestions: [
        ...(readonly ? [{ messageId: "makeReadonly", output: sample(readonly) }] : []),
        ...(copy ? [{ messageId: "passCopy", output: sample(copy) }] : []),
      ],
    },
  ],
});

tester.run("no-unsafe-array-widening", rule, {
  valid: [
    ...HARMLESS.map(sample),
    ...NEVER_REPORTED.map((text) => ({ code: sample(text), options: [{ report: "all" }] })),
  ],
  invalid: [
    suggesting(
      "const pets: Animal[] = dogs;",
      "const pets: readonly Animal[] = dogs;",
      "const pets: Animal[] = [...dogs];",
    ),
    suggesting(
      "function see(pets: Array<Animal>) {} see(dogs);",
      "function see(pets: ReadonlyArray<Animal>) {} see(dogs);",
      "function see(pets: Array<Animal>) {} see([...dogs]);",
    ),
    suggesting(
      "const home: { dogs: Animal[] } = { dogs };",
      "const home: { dogs: readonly Animal[] } = { dogs };",
      "const home: { dogs: Animal[] } = { dogs: [...dogs] };",
    ),
    suggesting(
      "const all = (some?: Dog[]): Animal[] | undefined => some;",
      "const all = (some?: Dog[]): readonly Animal[] | undefined => some;",
    ),
    suggesting(
      'import count from "./shelter"; count(dogs);',
      undefined,
      'import count from "./shelter"; count([...dogs]);',
    ),
  ],
});
