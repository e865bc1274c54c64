import type ts from "typescript";
import { addTo } from "../memo.js";
import { ancestorOf, hasModifier, is, keyOf, nameOf, type Node, nodesIn } from "./nodes.js";

const isExporting = (statement: Node): boolean =>
  hasModifier(statement, "ExportKeyword") || is(statement, "ExportDeclaration", "ExportAssignment");

/** The top-level statements that a file exports, and those that they name. In a script, all are global. */
function reachableStatementsOf(file: ts.SourceFile): Set<Node> {
  const statements: Node[] = [...file.statements];
  const isModule = statements.some((each) => isExporting(each) || is(each, "ImportDeclaration"));
  const namesOf = (statement: Node): (string | undefined)[] =>
    is(statement, "VariableStatement")
      ? nodesIn(
          statement,
          (node) => is(node, "VariableDeclaration", "BindingElement"),
          (node) => is(node, "Block"),
        ).map(nameOf)
      : [nameOf(statement)];
  const declaring = new Map<string | undefined, Node[]>();
  for (const statement of statements) for (const name of namesOf(statement)) addTo(declaring, name, statement);
  const reached = new Set(statements.filter((each) => !isModule || isExporting(each)));
  for (const statement of reached)
    for (const name of new Set(nodesIn(statement, (node) => is(node, "Identifier")).map(keyOf)))
      for (const each of declaring.get(name) ?? []) reached.add(each);
  return reached;
}

const known = new WeakMap<ts.SourceFile, Set<Node>>();

/** Whether the type of a node may show in what other files can import. It errs towards yes. */
export function isSeenElsewhere(node: Node): boolean {
  const file = node.getSourceFile();
  if (!known.has(file)) known.set(file, reachableStatementsOf(file));
  return known.get(file)!.has(ancestorOf(node, ({ parent }) => parent === file) ?? node);
}
