import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import type { TypedProgram } from "../../analysis/analyse.js";
import { ancestorsOf } from "../io/packages.js";

/** A package of the workspace, whose real path is outside node_modules. */
function isLinked(name: string, directory: string, linked: Map<string, boolean>): boolean {
  const key = `${directory} ${name}`;
  if (!linked.has(key)) {
    const found = ancestorsOf(directory)
      .map((each) => path.join(each, "node_modules", name))
      .find(fs.existsSync);
    linked.set(key, found !== undefined && !fs.realpathSync(found).split(path.sep).includes("node_modules"));
  }
  return linked.get(key)!;
}

/** The linked packages that a file imports and that do not resolve. All that they export is `any`, and so never widened. `linked` is a cache. */
export function unbuiltImportsIn(file: ts.SourceFile, program: TypedProgram, linked: Map<string, boolean>): string[] {
  return [...file.statements].flatMap((statement) => {
    const { moduleSpecifier, importClause } = statement as ts.ImportDeclaration;
    const name = importClause && /^(@[^/]+\/)?[^./][^/]*/.exec((moduleSpecifier as ts.StringLiteral).text)?.[0];
    return name && isLinked(name, path.dirname(file.fileName), linked) && !program.isResolved(moduleSpecifier)
      ? name
      : [];
  });
}

/** Those of the `unasked` modules that a file imports and that have no types. Each is asked about once. */
export function untypedFrameworksIn(file: ts.SourceFile, program: TypedProgram, unasked: Set<string>): string[] {
  return [...file.statements].flatMap((statement) => {
    const { moduleSpecifier, importClause } = statement as ts.ImportDeclaration;
    const name = importClause ? (moduleSpecifier as ts.StringLiteral).text : "";
    return unasked.delete(name) && !program.isResolved(moduleSpecifier) ? name : [];
  });
}
