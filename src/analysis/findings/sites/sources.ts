// The expressions inside a value whose own types meet what is expected of it.
import type ts from "typescript";
import type { Mismatches, WiderCollection } from "../../comparison/comparison.js";
import type { Model } from "../../semantic/model.js";
import { nameOfStep, type Path } from "../../semantic/paths.js";
import {
  branchesOf,
  isAccess,
  isCall,
  isCast,
  isJsxTag,
  isSpread,
  isUndefined,
  unwrapped,
} from "../../syntax/expressions.js";
import { annotationOf, is, nameOf, type Node, operandOf, operatorOf } from "../../syntax/nodes.js";
import { bodyAround, isFunction, parametersOf } from "../../syntax/routines.js";
import { childrenUsedAs, consumerOf, originOf, useOf } from "../../syntax/table.js";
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
  if (isFunction(node)) return annotationOf(node) !== undefined || parametersOf(node).some(annotationOf);
  return (
    !["new", "literal", "passed", "link", "function"].includes(originOf(node)) && !isUndefined(node) && !isJsxTag(node)
  );
}

/** A literal with such a value in it. Without a context it keeps that value's type, until it is merged. */
function holdsOwnType(node: Node): boolean {
  const inside = (each: Node): boolean => (hasOwnType(each) && !isFunction(each)) || holdsOwnType(each);
  return originOf(node) !== "new" && childrenUsedAs(node, ["operand", "passed", "assigned"]).some(inside);
}

/** The object literal in which a member's type may be joined with another's, by a spread or a computed key. */
export function joinerOf(flow: Node): ts.ObjectLiteralExpression | undefined {
  const literal = isSpread(flow) || useOf(flow) === "operand" ? consumerOf(flow) : undefined;
  return is(literal, "ObjectLiteralExpression") && joinsMembers(literal) ? literal : undefined;
}

const joining = new WeakMap<Node, boolean>();

function joinsMembers(literal: ts.ObjectLiteralExpression): boolean {
  const { properties } = literal;
  if (!joining.has(literal))
    joining.set(literal, properties.length > 1 && properties.some((each) => nameOf(each) === undefined));
  return joining.get(literal)!;
}

export function isOneOfResults(flow: Node, { resultsOf }: Model): boolean {
  const routine = is(flow.parent, "ReturnStatement") ? bodyAround(flow) : undefined;
  return isFunction(routine) && !annotationOf(routine) && resultsOf(routine).length > 1;
}

/** Whether the compiler may join the type of a value with those of others. */
export function mayBeMerged(flow: Node, model: Model): boolean {
  const { parent } = flow;
  if (is(parent, "YieldExpression") || joinerOf(flow)) return true;
  if (is(parent, "ArrayLiteralExpression")) return parent.elements.length > 1;
  return isOneOfResults(flow, model) || branchesOf(unwrapped(flow)) !== undefined;
}

export const isLiteral = (node: Node): boolean => originOf(node) === "literal";

export const isPlainAssignment = (node: Node): node is ts.BinaryExpression =>
  is(node, "BinaryExpression") && operatorOf(node) === "EqualsToken";

/** A getter's result has no context either. */
export const getterNamesOf = (node: Node): (string | undefined)[] =>
  is(node, "ObjectLiteralExpression") ? node.properties.filter((each) => is(each, "GetAccessor")).map(nameOf) : [];

/** A field without a written type has the types of all that the constructor assigns to it. */
export const isFieldAssignment = (flow: Node): boolean =>
  isPlainAssignment(flow.parent) && isAccess(flow.parent.left) && is(flow.parent.left.expression, "ThisKeyword");

function isSource({ node, flow, isCutOff }: Source, model: Model): boolean {
  // In `wide = narrow = make()`, a new value is kept under the type of `narrow`.
  if (isPlainAssignment(node)) return isLiteral(unwrapped(node.right)) || isCall(unwrapped(node.right));
  if (!isLiteral(node)) return !branchesOf(node) && hasOwnType(node);
  if (getterNamesOf(node).length > 0) return true;
  return (
    holdsOwnType(node) &&
    (isCutOff || mayBeMerged(flow, model) || gathererOf(flow, model) !== undefined || isFieldAssignment(flow))
  );
}

export function sourcesOf(flow: Node, model: Model): Source[] {
  const pending: Source[] = [
    { node: isSpread(flow) ? operandOf(flow) : flow, flow, isCutOff: is(flow, "SpreadElement") },
  ];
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

/** A part of a literal that its context shows as wide has a site of its own, unless it is a getter. */
export function beyondContext(found: Mismatches, literal: Node, prefix: Path, { types }: Model): Mismatches {
  const context = found.collections.length > 0 ? types.contextOf(literal) : undefined;
  const isElsewhere = ({ path, wide, argument }: WiderCollection): boolean =>
    path.length + prefix.length > 0 &&
    argument === undefined &&
    !getterNamesOf(literal).includes(nameOfStep(path[0])) &&
    types.along(context!, [...prefix, ...path]).includes(wide.type);
  return context ? { ...found, collections: found.collections.filter((each) => !isElsewhere(each)) } : found;
}
