// Values that are given to a context with a type of its own, or merged with others into one type.
import type ts from "typescript";
import type { Comparison, Mismatches } from "../../comparison/comparison.js";
import type { Type } from "../../compiler/program.js";
import type { Model } from "../../semantic/model.js";
import { EVERY, type Path, propertyStep, RESULT } from "../../semantic/paths.js";
import { branchesOf, isAccess, isCall, isCast, isUndefined, isWrapper, unwrapped } from "../../syntax/expressions.js";
import { annotationOf, is, nameOf, type Node, operandOf } from "../../syntax/nodes.js";
import { bodyAround, isClass, isFunction, parametersOf } from "../../syntax/routines.js";
import { isAssigned } from "../../syntax/targets.js";
import { type Candidate, isEmpty, type Site, siteOf } from "./site.js";

interface Source {
  node: Node;
  /** The expression whose context says what is expected. */
  flow: Node;
  /** The cast that it passes through on the way. */
  cast?: Node | undefined;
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
function mayBeMerged(flow: Node, { resultsOf }: Model): boolean {
  const { parent } = flow;
  if (is(parent, "ArrayLiteralExpression")) return parent.elements.length > 1;
  const routine = is(parent, "ReturnStatement") ? bodyAround(flow) : undefined;
  if (isFunction(routine) && !annotationOf(routine) && resultsOf(routine).length > 1) return true;
  return !isWrapper(unwrapped(flow)) && branchesOf(unwrapped(flow)) !== undefined;
}

const isLiteral = (node: Node): boolean => is(node, "ArrayLiteralExpression", "ObjectLiteralExpression");

function sourcesOf(flow: Node, model: Model): Source[] {
  const sources: Source[] = [];
  const isSpread = is(flow, "SpreadElement", "SpreadAssignment", "JsxSpreadAttribute");
  const pending: Source[] = [{ node: isSpread ? operandOf(flow) : flow, flow }];
  for (const { node, cast } of pending) {
    const branches = branchesOf(node);
    for (const branch of branches ?? [])
      pending.push({ node: branch, flow, cast: cast ?? (isCast(node) ? node : undefined) });
    const isSource = isLiteral(node) ? !isSpread && mayBeMerged(flow, model) && holdsOwnType(node) : hasOwnType(node);
    if (!branches && isSource) sources.push({ node, flow, cast });
  }
  return sources;
}

const askedFor = (flow: Node): Node =>
  is(flow, "SpreadAssignment", "JsxSpreadAttribute", "MethodDeclaration") ? flow.parent : flow;

/** The initializer of a TypeScript variable without a type, which takes that of its value. */
const isUntyped = ({ parent }: Node): boolean =>
  is(parent, "VariableDeclaration") && !parent.type && /\.[cm]?tsx?$/.test(parent.getSourceFile().fileName);

export function valueSitesIn(file: ts.SourceFile, model: Model, comparison: Comparison): Candidate[] {
  const { types, symbols } = model;
  const all = symbols
    .indexOf(file)
    .flows.flatMap((flow) => sourcesOf(flow, model))
    .filter(({ node, flow }) => (node !== flow || !isUntyped(flow)) && !isAssigned(flow));
  types.prepare(all.map(({ node }) => node));
  return all
    .filter(({ node }) => types.has(types.of(node), "Object", "UnionOrIntersection", "InstantiableNonPrimitive"))
    .map(
      (source) => () => (comparison.mayDiffer(types.of(source.node)) ? siteAt(source, model, comparison) : undefined),
    );
}

/** What is expected of a value. Where nothing is, the compiler may still have merged its type into a wider one. */
function expectedOf({ node, flow }: Source, model: Model): readonly Type[] {
  const { types, resultsOf } = model;
  const context = types.contextOf(askedFor(flow));
  const { parent } = flow;
  if (is(flow, "MethodDeclaration")) return context ? types.along(context, [propertyStep(nameOf(flow) ?? "")]) : [];
  // The values inside a literal have their own part of the context.
  if (context && !types.isGeneric(context)) return isLiteral(node) ? [] : [context];
  if (!mayBeMerged(flow, model)) return [];
  if (is(parent, "ArrayLiteralExpression")) return types.isTuple(types.of(parent)) ? [] : types.at(parent, [EVERY]);
  const routine = is(parent, "ReturnStatement") ? bodyAround(flow) : undefined;
  const isOneOfResults = isFunction(routine) && !annotationOf(routine) && resultsOf(routine).length > 1;
  return isOneOfResults ? types.at(routine, [RESULT]) : [types.of(flow)];
}

function siteAt(source: Source, model: Model, comparison: Comparison): Site | undefined {
  const { types } = model;
  const { node, flow, cast } = source;
  const prefix: Path = is(flow, "SpreadElement") ? [EVERY] : [];
  const expected = expectedOf(source, model);
  const compare = (own: Node): Mismatches[] =>
    (prefix.length > 0 ? (types.isMap(own) ? [] : types.at(own, prefix)) : [types.of(own)]).flatMap((type) =>
      expected.includes(type)
        ? []
        : expected
            .filter((each) => expected.length === 1 || types.isAssignable(type, each))
            .map((each) => comparison.mismatchesOf(type, each)),
    );
  // A cast is taken as meant. Only a type that the value had before it counts as narrow.
  return cast && compare(cast).every(isEmpty) ? undefined : siteOf(node, compare(node), prefix);
}
