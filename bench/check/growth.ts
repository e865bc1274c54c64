// Shapes of code that make a naive analysis blow up, each at two sizes.
import path from "node:path";
import { CLI } from "../../conformance/support/check-command.js";
import { markdownTable } from "../../conformance/support/table.js";
import type { Workspace } from "../../conformance/support/workspace.js";
import type { Release } from "../../src/generate/releases.js";
import { COMMANDS, timed } from "./measure.js";

type Files = Record<string, string>;

const PETS = `interface Pet { legs: number }
interface Dog extends Pet { bark(): void }
declare const dogs: Dog[], cat: Pet & { purr(): void }, roll: () => number;
`;

const OPTIONS = { strict: true, target: "es2022", module: "preserve", lib: ["es2023"], types: [] };

const times = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join("\n");

const single = (code: string): Files => ({
  "tsconfig.json": JSON.stringify({ compilerOptions: OPTIONS }),
  "main.ts": `${PETS}${code}\nexport {};`,
});

const inFunction = (body: string): Files =>
  single(`export function run() {\nlet pets: Pet[] = dogs;\n${body}\npets.push(cat);\n}`);

function chain(count: number): Files {
  const projects = Array.from({ length: count }, (_, at) => {
    const references = at > 0 ? [{ path: `../p${at - 1}` }] : [];
    const body =
      at > 0
        ? `import { keep as next } from "../p${at - 1}/main";\nexport function keep(pets: Pet[]) { next(pets); }\nkeep(dogs);`
        : "export function keep(pets: Pet[]) { pets.push(cat); }";
    return [
      [
        `p${at}/tsconfig.json`,
        JSON.stringify({ compilerOptions: { ...OPTIONS, composite: true, outDir: "out" }, references }),
      ],
      [`p${at}/main.ts`, PETS + body],
    ];
  });
  return Object.fromEntries([
    ...projects.flat(),
    ["tsconfig.json", JSON.stringify({ files: [], references: [{ path: `p${count - 1}` }] })],
  ]);
}

/** Each with its size at 1×. */
export const SHAPES: Record<string, [number, (size: number) => Files]> = {
  "conditional reassignments": [
    400,
    (size: number): Files => inFunction(times(size, (at) => `if (roll() === ${at}) pets = roll() ? pets : [];`)),
  ],
  "cases that assign": [
    1000,
    (size: number): Files =>
      inFunction(`switch (roll()) {\n${times(size, (at) => `case ${at}: pets = roll() ? pets : [];`)}\n}`),
  ],
  "classes that call each other": [
    1000,
    (size: number): Files =>
      single(`interface Keeper { keep(pets: Pet[]): void }
${times(size, (at) => `class Keeper${at} implements Keeper { constructor(private next: Keeper) {} keep(pets: Pet[]) { this.next.keep(pets); pets.push(cat); } }`)}
declare const first: Keeper;
first.keep(dogs);`),
  ],
  "nested loops": [
    24,
    (size: number): Files =>
      inFunction(`${times(size, () => "while (roll()) { pets = roll() ? pets : [];")}${"}".repeat(size)}`),
  ],
  "written widenings in one file": [
    200,
    (size: number): Files =>
      single(times(size, (at) => `function adopt${at}(pets: Pet[]) { pets.push(cat); }\nadopt${at}(dogs);`)),
  ],
  "chained projects": [40, chain],
};

const pitfallModule = (at: number): string => `export const rows${at} = [2, 1];
const sorted = (list: number[]) => list.sort((left, right) => left - right);
const removeAt = (list: number[], index: number) => list.splice(index, 1);
export class Table {
  private items = rows${at}.slice();
  first() { return sorted(this.items)[0]; }
  remove(item: number) { removeAt(this.items, this.items.indexOf(item)); }
  clear() { for (const item of this.items) this.remove(item); }
}`;

const PITFALL_SHAPES: typeof SHAPES = {
  "modules of pitfalls": [
    100,
    (size: number): Files => ({
      ...single(""),
      ...Object.fromEntries(Array.from({ length: size }, (_, at) => [`module${at}.ts`, pitfallModule(at)])),
    }),
  ],
  "pitfalls in one file": [
    100,
    (size: number): Files => single(times(size, (at) => `export namespace N${at} {\n${pitfallModule(at)}\n}`)),
  ],
};

export interface GrowthResult {
  shape: string;
  compiler: string;
  size: number;
  seconds: number[];
}

export async function measureGrowth(
  workspace: Workspace,
  release: Release,
  ofPitfalls = false,
): Promise<GrowthResult[]> {
  workspace.link(`${release.name}/node_modules/typescript`, path.resolve(release.tscScript, "../.."));
  const results = [];
  for (const [shape, [size, filesOf]] of Object.entries(ofPitfalls ? PITFALL_SHAPES : SHAPES)) {
    const runs = [];
    for (const scale of [1, 10]) {
      const directory = `${release.name}/${shape.replaceAll(" ", "-")}-${scale}x`;
      for (const [name, text] of Object.entries(filesOf(size * scale))) workspace.write(`${directory}/${name}`, text);
      runs.push(
        await timed(
          [
            "--max-old-space-size=2048",
            CLI,
            ...COMMANDS[ofPitfalls ? "pitfalls" : "check"],
            "-p",
            workspace.path(directory),
          ],
          [0, 1],
        ),
      );
    }
    results.push({ shape, compiler: release.name, size, seconds: runs.map(({ seconds }) => seconds) });
  }
  return results;
}

export const growthTable = (results: GrowthResult[]): string =>
  markdownTable(
    ["Shape", "Compiler", "1×, s", "10×, s"],
    results.map(({ shape, compiler, size, seconds }) => [
      `${size} ${shape}`,
      compiler,
      ...seconds.map((each) => each.toFixed(1)),
    ]),
  );
