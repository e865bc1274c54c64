// What the syntax round a value does with it.
import type ts from "typescript";
import type { Model } from "../semantic/model.js";
import { isAccess, isAssignment, isUpdate, wrapped } from "../syntax/expressions.js";
import { is, type Node, nodesIn, operandOf, operatorOf } from "../syntax/nodes.js";
import { bodyAround, isInlineFunction } from "../syntax/routines.js";
import { isOnList, type MethodCall, methodCallAt } from "./lists.js";

export const PREDICATES = ["filter", "find", "findLast", "findIndex", "findLastIndex", "some", "every"];

export const allIn = (root: Node, test: (node: Node) => boolean, isFence?: (node: Node) => boolean): Node[] => [
  ...(test(root) ? [root] : []),
  ...nodesIn(root, test, isFence),
];

/** The call of a method whose first argument is this function. */
export function callGiven(callback: Node): MethodCall | undefined {
  const found = isInlineFunction(callback) ? methodCallAt(wrapped(callback).parent) : undefined;
  return found?.given[0] === wrapped(callback) ? found : undefined;
}

/** The function that returns a value. */
export function returnerOf(value: Node): Node | undefined {
  const node = wrapped(value);
  return is(node.parent, "ReturnStatement") || (is(node.parent, "ArrowFunction") && node.parent.body === node)
    ? bodyAround(node)
    : undefined;
}

/** Whether nothing takes the value of an expression. */
export function isDropped(value: Node): boolean {
  const node = wrapped(value);
  const { parent } = node;
  if (is(parent, "ExpressionStatement", "VoidExpression")) return true;
  if (is(parent, "ConditionalExpression")) return parent.condition !== node && isDropped(parent);
  if (is(parent, "BinaryExpression") && /^(Comma|AmpersandAmpersand|BarBar)Token$/.test(operatorOf(parent)))
    return parent.right === node ? isDropped(parent) : operatorOf(parent) === "CommaToken";
  const returner = returnerOf(node);
  return returner !== undefined && callGiven(returner)?.name === "forEach";
}

/** Whether only the truth of a value counts. */
export function isCondition(value: Node, model: Model): boolean {
  const node = wrapped(value);
  const { parent } = node;
  const operator = operatorOf(parent);
  if (is(parent, "IfStatement", "WhileStatement", "DoStatement")) return operandOf(parent) === node;
  if (is(parent, "ConditionalExpression", "ForStatement")) return parent.condition === node;
  if (operator === "ExclamationToken") return true;
  if (operator === "AmpersandAmpersandToken" && (parent as ts.BinaryExpression).left === node) return true;
  if (/^(AmpersandAmpersand|BarBar)Token$/.test(operator)) return isCondition(parent, model);
  const returner = returnerOf(node);
  const asker = returner && callGiven(returner);
  return asker !== undefined && PREDICATES.includes(asker.name) && isOnList(asker, model);
}

/** The variable that a value starts, if nothing assigns it again. */
export function constantFor(value: Node, { symbols }: Model): ts.VariableDeclaration | undefined {
  const { parent } = wrapped(value);
  return is(parent, "VariableDeclaration") && is(parent.name, "Identifier") && !symbols.isReassigned(parent)
    ? parent
    : undefined;
}

/** A value, or else the uses of the constant that it starts. */
export function usesOf(value: Node, model: Model): Node[] {
  const constant = constantFor(value, model);
  return constant ? model.symbols.referencesOf(constant) : [value];
}

/** The access that reads a property of a value. */
export function accessOn(value: Node): ts.PropertyAccessExpression | ts.ElementAccessExpression | undefined {
  const { parent } = wrapped(value);
  return isAccess(parent) && parent.expression === wrapped(value) ? parent : undefined;
}

export const isWrite = (node: Node): boolean => isAssignment(node) || isUpdate(node) || is(node, "DeleteExpression");
