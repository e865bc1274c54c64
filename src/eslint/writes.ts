import ts from "typescript";
import { isStore, methodCall } from "./expressions.js";

/** A value put into an array. */
export interface Write {
  node: ts.Node;
  /** A spread stands for the elements of its operand. */
  value: ts.Expression;
  /** Where it lands: at a known index, past the end, or in any slot. */
  slot: number | "end" | "any";
}

/** The writes that one use of an array makes to it. */
export function writesAt(use: ts.Expression): Write[] {
  const { parent } = use;
  if (ts.isElementAccessExpression(parent) && parent.expression === use) {
    const index = parent.argumentExpression;
    const value = ts.isStringLiteralLike(index) && !/^\d+$/.test(index.text) ? undefined : valueStoredIn(parent);
    return value ? [{ node: parent, value, slot: ts.isNumericLiteral(index) ? Number(index.text) : "any" }] : [];
  }
  const call = parent.parent;
  if (!call || !ts.isCallExpression(call) || call.expression !== parent) return [];
  const writes = (values: readonly ts.Expression[], slot: Write["slot"]): Write[] =>
    values.map((value) => ({ node: call, value, slot }));
  switch (methodCall(call)?.name) {
    case "push":
      return writes(call.arguments, "end");
    case "unshift":
      return writes(call.arguments, "any");
    case "splice":
      return writes(call.arguments.slice(2), "any");
    case "fill":
      return writes(call.arguments.slice(0, 1), "any");
    default:
      return [];
  }
}

function valueStoredIn(target: ts.Expression): ts.Expression | undefined {
  const { parent } = target;
  if (isStore(parent) && parent.left === target) return parent.right;
  if (ts.isBinaryExpression(parent) && parent.left === target) {
    const operator = parent.operatorToken.kind;
    const computes =
      operator >= ts.SyntaxKind.FirstCompoundAssignment && operator <= ts.SyntaxKind.LastCompoundAssignment;
    return computes ? parent : undefined;
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator) ? parent : undefined;
  }
  // `[list[0], list[1]] = [first, second]`
  const values = ts.isArrayLiteralExpression(parent) ? valueStoredIn(parent) : undefined;
  return values && ts.isArrayLiteralExpression(values)
    ? values.elements[(parent as ts.ArrayLiteralExpression).elements.indexOf(target)]
    : undefined;
}
