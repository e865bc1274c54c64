import type { Additions } from "./additions.js";
import { closureOf, isLevel } from "./closure.js";
import type { Patch } from "./declarations.js";
import { type Profile, PROFILES } from "./editions.js";
import type { Output } from "./output.js";
import { declarationsOf } from "./shapes.js";
import { separate, splice } from "./splice.js";
import type { StockFile, StockLib } from "./stock.js";
import { parse } from "./syntax.js";

// Makes 5.9, and typescript-eslint on it, count these files as the default library. Ignored from 6.0.
const DEFAULT_LIB_DIRECTIVE = '/// <reference no-default-lib="true"/>';

/** Adds the `noLib` entries of one release, for both profiles. */
export function addReplacement(output: Output, stock: StockLib, patches: Patch[], additions: Additions): void {
  const filesByLib = new Map([...stock.files.keys()].map((lib) => [lib, addLibFiles(output, stock, lib, patches)]));
  for (const profile of PROFILES) {
    const entry = (name: string): string => `ts${stock.release}/${profile === "strict" ? "strict/" : ""}${name}.d.ts`;
    const filesOf = (libs: string[]): string[] => [
      ...libs.flatMap((lib) => filesByLib.get(lib)![profile]),
      ...additions.filesFor(profile, libs),
    ];
    for (const [name, file] of stock.files) {
      output.addEntry(entry(name), name.endsWith(".full") ? partsOf(file).map(entry) : filesOf(closureOf(stock, name)));
    }
    for (const [alias, name] of stock.aliases) output.addEntry(entry(alias), [entry(name)]);
  }
}

/** In the compiler's order, hosts between es5 and the rest: the last `new Date` overload depends on it. */
function partsOf({ references }: StockFile): string[] {
  return [...new Set(["es5", ...references.filter((lib) => !isLevel(lib)), ...references])];
}

/** The buffers and typed arrays are most of es5 and seldom change, so releases can share them. */
function cutAtBinaryData(body: string): [string, string] {
  const at = declarationsOf(parse(body), "ArrayBuffer")[0]?.pos ?? body.length;
  return [body.slice(0, at), body.slice(at).trim()];
}

function addLibFiles(output: Output, stock: StockLib, lib: string, allPatches: Patch[]): Record<Profile, string[]> {
  const { licence, body } = stock.files.get(lib)!;
  const add = (suffix: string, text: string): string[] =>
    text === ""
      ? []
      : [
          output.addDeclarations(`lib/${stock.release}/lib.${lib}${suffix}.d.ts`, licence, text, [
            DEFAULT_LIB_DIRECTIVE,
          ]),
        ];

  const patches = allPatches.filter((patch) => patch.lib === lib && !patch.adds);
  if (patches.length === 0) {
    const files = add("", body);
    return { default: files, strict: files };
  }
  const { untouched, patchable } = separate(body, new Set(patches.map((patch) => patch.owner)));
  const [general, binary] = cutAtBinaryData(untouched);
  const es5 = parse(stock.files.get("es5")!.body);
  const filesFor = (profile: Profile): string[] => [
    ...add("", general),
    ...add(".binary", binary),
    ...add(
      `.${profile}`,
      splice(
        patchable,
        patches.filter((patch) => patch.edition === profile),
        es5,
      ),
    ),
  ];
  return { default: filesFor("default"), strict: filesFor("strict") };
}
