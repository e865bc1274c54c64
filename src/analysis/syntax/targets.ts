// The places that receive a value: names, accesses, and the patterns that take a value apart.
import type ts from "typescript";
import { isAssignment, isUpdate, wrapped } from "./expressions.js";
import { is, literalOf, nameNodeOf, nameOf, keyOf, type Node, operandOf, operatorOf } from "./nodes.js";

/** One part of a pattern. */
export interface Part {
  /** A name, an access or another pattern. */
  target: Node;
  /** The property or index that it takes. `undefined` if that is computed, or if it takes the rest. */
  key: string | undefined;
  isRest: boolean;
  fallback: Node | undefined;
}

export const isListPattern = (node: Node): boolean => is(node, "ArrayBindingPattern", "ArrayLiteralExpression");

export const isPattern = (node: Node): boolean =>
  isListPattern(node) || is(node, "ObjectBindingPattern", "ObjectLiteralExpression");

export function partsOf(pattern: Node): Part[] {
  const elements = is(pattern, "ObjectLiteralExpression")
    ? pattern.properties
    : (pattern as ts.ArrayLiteralExpression).elements;
  return [...(elements as readonly Node[])].flatMap((element, at): Part | [] => {
    const index = isListPattern(pattern) ? String(at) : undefined;
    if (is(element, "OmittedExpression") || (is(element, "BindingElement") && !element.name)) return [];
    if (is(element, "SpreadElement", "SpreadAssignment"))
      return { target: operandOf(element), key: undefined, isRest: true, fallback: undefined };
    if (is(element, "BindingElement")) {
      const [isRest, name] = [element.dotDotDotToken !== undefined, element.propertyName ?? element.name];
      const key = index ?? (is(name, "ComputedPropertyName") ? literalOf(operandOf(name)) : keyOf(name));
      return { target: element.name, key: isRest ? undefined : key, isRest, fallback: element.initializer };
    }
    if (is(element, "ShorthandPropertyAssignment"))
      return {
        target: element.name,
        key: nameOf(element),
        isRest: false,
        fallback: element.objectAssignmentInitializer,
      };
    const value = is(element, "PropertyAssignment") ? element.initializer : element;
    const [target, fallback] = isAssignment(value) ? [value.left, value.right] : [value, undefined];
    return { target, key: index ?? nameOf(element), isRest: false, fallback };
  });
}

/** The pattern of which a node is a target, if any. */
export function patternAround(target: Node): Node | undefined {
  let part = target.parent;
  if (is(part, "BindingElement")) return part.name === target ? part.parent : undefined;
  let inner = target;
  if (operatorOf(part) === "EqualsToken" && (part as ts.BinaryExpression).left === target)
    [inner, part] = [part, part.parent];
  const isEntry =
    is(part, "SpreadElement", "SpreadAssignment", "ShorthandPropertyAssignment") ||
    (is(part, "PropertyAssignment") && part.initializer === inner);
  const literal = isEntry ? part.parent : is(part, "ArrayLiteralExpression") ? part : undefined;
  return literal && isPattern(literal) && isAssigned(literal) ? literal : undefined;
}

/** Whether an expression is given a value: by an assignment, an update, a pattern or a loop. */
export function isAssigned(expression: Node): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  if (isAssignment(parent) || isUpdate(parent)) return !is(parent, "BinaryExpression") || parent.left === node;
  if (is(parent, "ForOfStatement", "ForInStatement")) return parent.initializer === node;
  return patternAround(node) !== undefined;
}

/** Whether an expression only receives a value, and is not read. */
export const isOverwritten = (node: Node): boolean =>
  isAssigned(node) && (operatorOf(wrapped(node).parent) || "EqualsToken") === "EqualsToken";

export const isVariable = (node: Node | undefined): node is ts.VariableDeclaration | ts.ParameterDeclaration =>
  is(node, "VariableDeclaration", "Parameter", "BindingElement");

export const isVariableName = (node: Node): boolean => isVariable(node.parent) && nameNodeOf(node.parent) === node;
