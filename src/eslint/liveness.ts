import ts from "typescript";
import { contains, enclosingFunction } from "./expressions.js";

export function isAssigned(use: ts.Node): boolean {
  const { parent } = use;
  return (
    ts.isBinaryExpression(parent) && parent.left === use && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}

/** The uses of a variable that can see the value which `store` put there. In doubt, fewer. */
export function usesReachedBy(store: ts.Node, uses: ts.Expression[]): ts.Expression[] {
  const overwrites = uses
    .filter(
      (use) =>
        isAssigned(use) && use.parent !== store && contains(enclosingFunction(store) ?? store.getSourceFile(), use),
    )
    .map((use) => use.parent)
    .filter((assignment) => assignment.pos >= store.end);
  // `if (shared) list = list.slice()` is taken on trust.
  const isCopyOnWrite = (assignment: ts.Node): boolean =>
    uses.some((use) => !isAssigned(use) && contains(assignment, use));
  const isOverwritten = (use: ts.Node): boolean =>
    overwrites.some(
      (assignment) =>
        assignment.getSourceFile() === use.getSourceFile() &&
        assignment.end <= use.pos &&
        (isCopyOnWrite(assignment) ||
          (ts.isExpressionStatement(assignment.parent) &&
            contains(assignment.parent.parent, use) &&
            !ts.isIfStatement(assignment.parent.parent))),
    );
  return uses.filter((use) => !isAssigned(use) && canFollow(store, use) && !isOverwritten(use));
}

function canFollow(store: ts.Node, use: ts.Node): boolean {
  if (store.getSourceFile() !== use.getSourceFile() || enclosingFunction(store) !== enclosingFunction(use)) return true;
  const common = ts.findAncestor(store, (node) => contains(node, use))!;
  const loop = ts.findAncestor(common, (node) =>
    ts.isFunctionLike(node) ? "quit" : ts.isIterationStatement(node, false),
  );
  if (loop && ts.isBinaryExpression(store)) return true;
  const inOtherBranch = ts.isIfStatement(common) && !contains(common.expression, store);
  return use.pos >= store.end && !inOtherBranch;
}
