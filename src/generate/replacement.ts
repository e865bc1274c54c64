import type { Additions } from "./additions.js";
import { closureOf, isLevel } from "./closure.js";
import type { Patch } from "./declarations.js";
import { PREFIXES, type Profile, PROFILES } from "./editions.js";
import { withoutGlobalFunction } from "./global-functions.js";
import type { Output } from "./output.js";
import { declarationsOf } from "./shapes.js";
import { separate, splice } from "./splice.js";
import type { StockFile, StockLib } from "./stock.js";
import { parse } from "./syntax.js";

// Makes 5.9, and typescript-eslint on it, count these files as the default library. Ignored from 6.0.
const DEFAULT_LIB_DIRECTIVE = '/// <reference no-default-lib="true"/>';

/** Adds the `noLib` entries of one release, for each profile. */
export function addReplacement(output: Output, stock: StockLib, patches: Patch[], additions: Additions): void {
  const filesByLib = new Map([...stock.files.keys()].map((lib) => [lib, addLibFiles(output, stock, lib, patches)]));
  for (const profile of PROFILES) {
    const entry = (name: string): string => `ts${stock.release}/${PREFIXES[profile]}${name}.d.ts`;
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
  const byProfile = (filesFor: (profile: Profile) => string[]): Record<Profile, string[]> =>
    Object.fromEntries(PROFILES.map((profile) => [profile, filesFor(profile)])) as Record<Profile, string[]>;
  if (patches.length === 0) return byProfile(() => add("", body));
  const { untouched, patchable } = separate(body, new Set(patches.map((patch) => patch.owner)));
  const { rest, declare } = withoutGlobalFunction(untouched);
  const [general, binary] = cutAtBinaryData(rest);
  const es5 = parse(stock.files.get("es5")!.body);
  return byProfile((profile) => {
    const isOwn = (patch: Patch): boolean => patch.edition === profile;
    const own = splice(patchable, patches.filter(isOwn), es5) + declare(allPatches.filter(isOwn));
    return [...add("", general), ...add(".binary", binary), ...add(`.${profile}`, own)];
  });
}
