import ts from "typescript";
import type { Analysis } from "./analysis.js";
import { contains, enclosingFunction, returnedReceiver } from "./expressions.js";
import { isFresh } from "./freshness.js";

/** A local that names a call's fresh result and is done with it: no one can see the narrow type again. */
export function isHandedOver(source: ts.Expression, analysis: Analysis): boolean {
  const name = returnedReceiver(source) ?? source;
  const [variable] = ts.isIdentifier(name) ? analysis.references.declarationsOf(name) : [];
  if (!variable || !ts.isVariableDeclaration(variable) || !variable.initializer) return false;
  const owner = enclosingFunction(variable);
  if (!owner || !ts.isCallExpression(variable.initializer) || !isFresh(variable.initializer, analysis)) return false;

  const repeats = ts.findAncestor(source, (node) => ts.isIterationStatement(node, false) && !contains(node, variable));
  const exit =
    ts.findAncestor(source, (node) => ts.isBlock(node) && node.statements.some(ts.isReturnStatement)) ?? owner;
  const isOutOfTheWay = (use: ts.Node): boolean =>
    use.end <= source.pos ? ts.isPropertyAccessExpression(use.parent) : use === name || !contains(exit, use);
  return (
    !repeats &&
    analysis.references.usesOf(variable).every((use) => enclosingFunction(use) === owner && isOutOfTheWay(use))
  );
}
