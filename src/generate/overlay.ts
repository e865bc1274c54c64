import type ts from "typescript";
import { closureOf, isLevel, levelsOf } from "./closure.js";
import type { Patch } from "./declarations.js";
import type { Output } from "./output.js";
import { renderOverloads } from "./overloads.js";
import { declarationsOf, membersNamed } from "./shapes.js";
import type { StockLib } from "./stock.js";
import { identityOf, interfaceHead, parse, parseMember } from "./syntax.js";

/** Adds the default profile as declarations that merge over any compiler's own lib. */
export function addOverlay(output: Output, stock: StockLib, allPatches: Patch[]): void {
  const patches = allPatches.filter((patch) => patch.edition === "overlay");
  const fileByLib = new Map<string, string>();
  for (const lib of new Set(patches.map((patch) => patch.lib))) {
    const { licence, body } = stock.files.get(lib)!;
    const source = parse(body);
    const text = patches
      .filter((patch) => patch.lib === lib)
      .flatMap((patch) => mergingInterface(patch, declarationsOf(source, patch.owner)) ?? [])
      .join("\n\n");
    fileByLib.set(lib, output.addDeclarations(`lib/overlay/${lib}.d.ts`, licence, text));
  }
  for (const [lib, file] of fileByLib) if (!isLevel(lib)) output.addEntry(`overlay/${lib}.d.ts`, [file]);
  for (const level of levelsOf(stock)) {
    output.addEntry(
      `overlay/${level}.d.ts`,
      closureOf(stock, level).flatMap((lib) => fileByLib.get(lib) ?? []),
    );
  }
}

function mergingInterface(patch: Patch, declarations: ts.InterfaceDeclaration[]): string | undefined {
  const members = [...patch.members].flatMap(([name, overloads]) => {
    const stock = membersNamed(declarations, name);
    const changesNothing = overloads.map(parseMember).map(identityOf).join() === stock.map(identityOf).join();
    return changesNothing ? [] : `    ${renderOverloads(overloads, stock, stock)}\n`;
  });
  if (members.length === 0 && !patch.variance) return undefined;
  return `${interfaceHead(declarations[0]!, patch.variance)} {\n${members.join("")}}`;
}
