import type ts from "typescript";
import { chainOf } from "./expressions.js";
import { is, keyOf, type Node } from "./nodes.js";

export interface Import {
  /** The string that names the module. */
  specifier: Node;
  /** The export, and the properties that are then read from it: `["default", "get"]`. */
  names: string[];
}

/** The import that gives a file a name. */
export function importOf(name: string, file: ts.SourceFile): Import | undefined {
  for (const statement of file.statements) {
    if (!is(statement, "ImportDeclaration")) continue;
    const { importClause, moduleSpecifier: specifier } = statement as ts.ImportDeclaration;
    const bound = importClause?.namedBindings as
      Partial<ts.NamedImports & Pick<ts.NamespaceImport, "name">> | undefined;
    const named = [...(bound?.elements ?? [])].find((each) => keyOf(each.name) === name);
    if (named) return { specifier, names: [keyOf(named.propertyName ?? named.name)!] };
    if (keyOf(importClause?.name) === name) return { specifier, names: ["default"] };
    if (keyOf(bound?.name) === name) return { specifier, names: [] };
  }
  return undefined;
}

/** The import that has the name at the root of an expression. */
export function importBehind(expression: Node): Import | undefined {
  const { root, keys = "" } = chainOf(expression) ?? {};
  const imported = is(root, "Identifier") ? importOf(root.text, root.getSourceFile()) : undefined;
  return imported && { ...imported, names: [...imported.names, ...keys.split(".").slice(1)] };
}
