import { createHash } from "node:crypto";
import ts from "typescript";
import type { Patch } from "./declarations.js";
import type { StockLib } from "./stock.js";
import { identityOf, memberName, parse } from "./syntax.js";

/** The accepted fingerprints of each stock member that `lib/` replaces. Hashes: stock text is not ours to commit. */
export type Shapes = Record<string, string[]>;

const isGlobalBlock = (node: ts.Node): node is ts.ModuleDeclaration & { body: ts.ModuleBlock } =>
  ts.isModuleDeclaration(node) && node.name.text === "global";

export function declarationsOf(source: ts.SourceFile, owner: string): ts.InterfaceDeclaration[] {
  return source.statements
    .flatMap((each) => (isGlobalBlock(each) ? [...each.body.statements] : [each]))
    .filter(ts.isInterfaceDeclaration)
    .filter((each) => each.name.text === owner);
}

export function membersNamed(declarations: ts.InterfaceDeclaration[], name: string): ts.TypeElement[] {
  return declarations.flatMap((each) => each.members.filter((member) => memberName(member) === name));
}

/** A tag may give several names for a lib that moved between releases. The first that exists counts. */
export function patchesFor(stock: StockLib, patches: Patch[]): Patch[] {
  return patches.map((patch) => ({
    ...patch,
    lib: patch.lib.split("|").find((lib) => stock.files.has(lib)) ?? patch.lib,
  }));
}

export function fingerprints(stock: StockLib, allPatches: Patch[]): Map<string, string> {
  const patches = patchesFor(stock, allPatches).filter((patch) => !patch.adds);
  const libs = new Set(patches.map((patch) => patch.lib));
  const sources = new Map([...libs].map((lib) => [lib, parse(stock.files.get(lib)?.body ?? "")]));
  const result = new Map<string, string>();
  for (const { lib, owner, members } of patches) {
    const declarations = declarationsOf(sources.get(lib)!, owner);
    const [first] = declarations;
    if (!first) throw new Error(`TypeScript ${stock.release}: interface ${owner} is missing from ${lib}`);
    const parameters = (first.typeParameters ?? []).map((each) => each.getText());
    for (const name of members.keys()) {
      const overloads = membersNamed(declarations, name).map(identityOf);
      const hash = createHash("sha256")
        .update([...parameters, ...overloads].join("\n"))
        .digest("hex");
      result.set(`${owner}.${name} in ${lib}`, overloads.length === 0 ? "absent" : hash.slice(0, 12));
    }
  }
  return result;
}

/** Fails when a stock member is not the one that its replacement was written against. */
export function checkShapes(stock: StockLib, patches: Patch[], accepted: Shapes): void {
  const faults = [...fingerprints(stock, patches)]
    .filter(([member, fingerprint]) => !accepted[member]?.includes(fingerprint))
    .map(([member, fingerprint]) => `${member} ${fingerprint === "absent" ? "is missing" : "has changed shape"}`);
  if (faults.length > 0) {
    throw new Error(
      `TypeScript ${stock.release}: ${faults.join("; ")}. Review lib/, then run: npm run generate -- --accept-shapes`,
    );
  }
}

export function currentShapes(stocks: StockLib[], patches: Patch[]): Shapes {
  const shapes: Shapes = {};
  for (const [member, fingerprint] of stocks.flatMap((stock) => [...fingerprints(stock, patches)]).sort()) {
    shapes[member] = [...new Set([...(shapes[member] ?? []), fingerprint])];
  }
  return shapes;
}
