import ts from "typescript";
import type { Analysis } from "./analysis.js";
import type { Widening } from "./array-types.js";
import { isStore, sourcesOf } from "./expressions.js";
import { isFresh } from "./freshness.js";

/** A held array that flows into a wider mutable array type. */
export interface WideningFlow {
  /** The whole initialiser, argument or the like. */
  flow: ts.Expression;
  /** The part of it that gives the array. */
  source: ts.Expression;
  widening: Widening;
}

export function wideningFlowsIn(file: ts.SourceFile, analysis: Analysis): WideningFlow[] {
  const found: WideningFlow[] = [];
  const visit = (node: ts.Node): void => {
    for (const flow of flowsAt(node)) found.push(...wideningsOf(flow, analysis));
    if (!ts.isTypeNode(node)) ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

function flowsAt(node: ts.Node): readonly ts.Expression[] {
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node)) {
    return node.type && node.initializer ? [node.initializer] : [];
  }
  if (isStore(node)) return ts.isArrayLiteralExpression(node.left) ? [] : [node.right];
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return node.arguments ?? [];
  if (ts.isReturnStatement(node)) return node.expression ? [node.expression] : [];
  if (ts.isArrowFunction(node)) return ts.isBlock(node.body) ? [] : [node.body];
  if (ts.isPropertyAssignment(node)) return [node.initializer];
  return ts.isShorthandPropertyAssignment(node) ? [node.name] : [];
}

/** Spares the checker the literals and functions that make up most arguments. */
const mayBeHeld = (node: ts.Node): boolean =>
  ts.isIdentifier(node) ||
  ts.isPropertyAccessExpression(node) ||
  ts.isElementAccessExpression(node) ||
  ts.isCallExpression(node) ||
  ts.isAssertionExpression(node) ||
  node.kind === ts.SyntaxKind.ThisKeyword;

function wideningsOf(flow: ts.Expression, analysis: Analysis): WideningFlow[] {
  const { arrays, checker } = analysis;
  const sources = sourcesOf(flow).filter(mayBeHeld);
  const target = sources.length > 0 ? checker.getContextualType(flow) : undefined;
  if (!target || arrays.mutableMembers(target).length === 0) return [];
  return sources.flatMap((source) => {
    const type = checker.getTypeAtLocation(ts.isAwaitExpression(source.parent) ? source.parent : source);
    const widening = arrays
      .mutableMembers(type)
      // In a union, `never[]` is the trace of a `[]` fallback.
      .filter((member) => !type.isUnion() || arrays.slotsOf(member)[0]?.flags !== ts.TypeFlags.Never)
      .map((member) => arrays.wideningOf(member, target))
      .find((each) => each !== undefined);
    return widening && !isFresh(source, analysis) ? [{ flow, source, widening }] : [];
  });
}
