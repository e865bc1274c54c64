// The expressions inside a value whose own types meet what is expected of it.
import type ts from "typescript";
import type { Model } from "../../semantic/model.js";
import { branchesOf, isAccess, isCall, isCast, isUndefined, isWrapper, unwrapped } from "../../syntax/expressions.js";
import { annotationOf, is, nameOf, type Node, operandOf, operatorOf } from "../../syntax/nodes.js";
import { bodyAround, isClass, isFunction, parametersOf } from "../../syntax/routines.js";
import { gathererOf } from "./untyped-variables.js";

export interface Source {
  node: Node;
  /** The expression whose context says what is expected. */
  flow: Node;
  /** The cast that it passes through on the way. */
  cast?: Node | undefined;
  /** Whether the compiler keeps that context from the parts of a literal: under a spread, `satisfies` or an assignment. */
  isCutOff?: boolean | undefined;
}

/** Syntax whose own type someone may go on relying on. A literal has none, nor has a function that takes its types from its context. */
function hasOwnType(node: Node): boolean {
  if (is(node, "Identifier")) return !isUndefined(node);
  if (isFunction(node)) return annotationOf(node) !== undefined || parametersOf(node).some(annotationOf);
  return isAccess(node) || isCall(node) || isClass(node) || is(node, "ThisKeyword", "TaggedTemplateExpression");
}

/** A literal with such a value in it. Without a context it keeps that value's type, until it is merged. */
function holdsOwnType(node: Node): boolean {
  const inside = (each: Node): boolean => (hasOwnType(each) && !isFunction(each)) || holdsOwnType(each);
  if (is(node, "ArrayLiteralExpression")) return node.elements.some(inside);
  if (is(node, "ObjectLiteralExpression")) return node.properties.some(inside);
  if (is(node, "PropertyAssignment")) return inside(node.initializer);
  if (is(node, "SpreadElement", "SpreadAssignment")) return inside(operandOf(node));
  return is(node, "ShorthandPropertyAssignment") || (branchesOf(node)?.some(inside) ?? false);
}

/** Whether the compiler may join the type of a value with those of others. */
export function mayBeMerged(flow: Node, { resultsOf }: Model): boolean {
  const { parent } = flow;
  if (is(parent, "YieldExpression")) return true;
  if (is(parent, "ArrayLiteralExpression")) return parent.elements.length > 1;
  const routine = is(parent, "ReturnStatement") ? bodyAround(flow) : undefined;
  if (isFunction(routine) && !annotationOf(routine) && resultsOf(routine).length > 1) return true;
  return !isWrapper(unwrapped(flow)) && branchesOf(unwrapped(flow)) !== undefined;
}

export const isLiteral = (node: Node): boolean => is(node, "ArrayLiteralExpression", "ObjectLiteralExpression");

export const isPlainAssignment = (node: Node): node is ts.BinaryExpression =>
  is(node, "BinaryExpression") && operatorOf(node) === "EqualsToken";

/** A getter's result has no context either. */
export const getterNamesOf = (node: Node): (string | undefined)[] =>
  is(node, "ObjectLiteralExpression") ? node.properties.filter((each) => is(each, "GetAccessor")).map(nameOf) : [];

function isSource({ node, flow, isCutOff }: Source, model: Model): boolean {
  // In `wide = narrow = make()`, a new value is kept under the type of `narrow`.
  if (isPlainAssignment(node)) return isLiteral(unwrapped(node.right)) || isCall(unwrapped(node.right));
  if (!isLiteral(node)) return !branchesOf(node) && hasOwnType(node);
  if (getterNamesOf(node).length > 0) return true;
  return holdsOwnType(node) && (isCutOff || mayBeMerged(flow, model) || gathererOf(flow, model) !== undefined);
}

export function sourcesOf(flow: Node, model: Model): Source[] {
  const isSpread = is(flow, "SpreadElement", "SpreadAssignment", "JsxSpreadAttribute");
  const pending: Source[] = [{ node: isSpread ? operandOf(flow) : flow, flow, isCutOff: is(flow, "SpreadElement") }];
  for (const { node, cast, isCutOff } of pending)
    for (const branch of branchesOf(node) ?? [])
      pending.push({
        node: branch,
        flow,
        cast: cast ?? (isCast(node) ? node : undefined),
        isCutOff: isCutOff || is(node, "SatisfiesExpression") || isPlainAssignment(node),
      });
  return pending.filter((each) => isSource(each, model));
}
