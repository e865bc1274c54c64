import path from "node:path";
import type ts from "typescript";
import type { TypedProgram } from "./program.js";
import { is, keyOf, type Node } from "./syntax.js";

/** The modules that are imported from and not found. What they give is `any`, which is never reported. */
export function unresolvedImportsIn(program: TypedProgram): string[] {
  const names = new Map<string, Node>();
  for (const file of program.files) {
    for (const statement of file.statements) {
      const { importClause, moduleSpecifier } = statement as ts.ImportDeclaration;
      const name = is(statement, "ImportDeclaration") && importClause ? keyOf(moduleSpecifier) : undefined;
      if (name !== undefined)
        names.set(name.startsWith(".") ? path.posix.join(file.fileName, "..", name) : name, moduleSpecifier);
    }
  }
  return program.unresolvedAmong([...names.values()]).map((name) => keyOf(name)!);
}
