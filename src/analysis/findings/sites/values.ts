// Values that are given to a context with a type of its own, or merged with others into one type.
import type ts from "typescript";
import type { Comparison, Mismatches, WiderCollection } from "../../comparison/comparison.js";
import type { Type } from "../../compiler/program.js";
import type { Model } from "../../semantic/model.js";
import { EVERY, KEY, nameOfStep, type Path, propertyStep, RESULT } from "../../semantic/paths.js";
import { branchesOf, isAccess, isCall, isCast, isUndefined, isWrapper, unwrapped } from "../../syntax/expressions.js";
import { annotationOf, is, nameOf, type Node, operandOf, operatorOf } from "../../syntax/nodes.js";
import { bodyAround, isClass, isFunction, parametersOf } from "../../syntax/routines.js";
import { isAssigned } from "../../syntax/targets.js";
import { type Candidate, isEmpty, type Site, siteOf } from "./site.js";

interface Source {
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
function mayBeMerged(flow: Node, { resultsOf }: Model): boolean {
  const { parent } = flow;
  if (is(parent, "ArrayLiteralExpression")) return parent.elements.length > 1;
  const routine = is(parent, "ReturnStatement") ? bodyAround(flow) : undefined;
  if (isFunction(routine) && !annotationOf(routine) && resultsOf(routine).length > 1) return true;
  return !isWrapper(unwrapped(flow)) && branchesOf(unwrapped(flow)) !== undefined;
}

const isLiteral = (node: Node): boolean => is(node, "ArrayLiteralExpression", "ObjectLiteralExpression");

const isPlainAssignment = (node: Node): node is ts.BinaryExpression =>
  is(node, "BinaryExpression") && operatorOf(node) === "EqualsToken";

/** A getter's result has no context either. */
const getterNamesOf = (node: Node): (string | undefined)[] =>
  is(node, "ObjectLiteralExpression") ? node.properties.filter((each) => is(each, "GetAccessor")).map(nameOf) : [];

function isSource({ node, flow, isCutOff }: Source, model: Model): boolean {
  // In `wide = narrow = make()`, a new value is kept under the type of `narrow`.
  if (isPlainAssignment(node)) return isLiteral(unwrapped(node.right)) || isCall(unwrapped(node.right));
  if (!isLiteral(node)) return !branchesOf(node) && hasOwnType(node);
  return getterNamesOf(node).length > 0 || ((isCutOff || mayBeMerged(flow, model)) && holdsOwnType(node));
}

function sourcesOf(flow: Node, model: Model): Source[] {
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
      (source) => () => (comparison.mayDiffer(types.of(source.node)) ? sitesAt(source, model, comparison) : undefined),
    );
}

/** What is expected of a value. Where nothing is, the compiler may still have merged its type into a wider one. */
function expectedOf({ node, flow, isCutOff }: Source, model: Model): readonly Type[] {
  const { types, resultsOf } = model;
  const context = types.contextOf(askedFor(flow));
  const { parent } = flow;
  if (is(flow, "MethodDeclaration")) return context ? types.along(context, [propertyStep(nameOf(flow) ?? "")]) : [];
  // The values inside a literal have their own part of the context.
  if (context && !types.isGeneric(context))
    return isLiteral(node) && !isCutOff && getterNamesOf(node).length === 0 ? [] : [context];
  if (!mayBeMerged(flow, model)) return [];
  if (is(parent, "ArrayLiteralExpression")) return types.isTuple(types.of(parent)) ? [] : types.at(parent, [EVERY]);
  const routine = is(parent, "ReturnStatement") ? bodyAround(flow) : undefined;
  const isOneOfResults = isFunction(routine) && !annotationOf(routine) && resultsOf(routine).length > 1;
  return isOneOfResults ? types.at(routine, [RESULT]) : [types.of(flow)];
}

/** What is compared: the value at `prefix` inside a source, with `inside` of what is expected. A map spreads as entries. */
function partsOf({ node, flow }: Source, { types }: Model): { prefix: Path; inside: Path }[] {
  if (!is(flow, "SpreadElement")) return [{ prefix: [], inside: [] }];
  if (!types.isMap(node)) return [{ prefix: [EVERY], inside: [] }];
  return [KEY, EVERY].map((step, at) => ({ prefix: [step], inside: [propertyStep(String(at))] }));
}

function sitesAt(source: Source, model: Model, comparison: Comparison): Site[] {
  const { types } = model;
  const { node, cast } = source;
  const contexts = expectedOf(source, model);
  return partsOf(source, model).flatMap(({ prefix, inside }) => {
    const expected = inside.length > 0 ? contexts.flatMap((each) => types.along(each, inside)) : contexts;
    const compare = (own: Node): Mismatches[] =>
      (prefix.length > 0 ? types.at(own, prefix) : [types.of(own)]).flatMap((type) =>
        expected.includes(type)
          ? []
          : expected
              .filter((each) => expected.length === 1 || types.isAssignable(type, each))
              .map((each) => comparison.mismatchesOf(type, each)),
      );
    // A cast is taken as meant. Only a type that the value had before it counts as narrow.
    if (cast && compare(cast).every(isEmpty)) return [];
    const found = compare(isPlainAssignment(node) ? node.left : node);
    const own = isLiteral(node) ? found.map((each) => beyondContext(each, node, prefix, model)) : found;
    return siteOf(node, own, prefix) ?? [];
  });
}

/** A part of a literal that its context shows as wide has a site of its own, unless it is a getter. */
function beyondContext(found: Mismatches, literal: Node, prefix: Path, { types }: Model): Mismatches {
  const context = found.collections.length > 0 ? types.contextOf(literal) : undefined;
  const isElsewhere = ({ path, wide, argument }: WiderCollection): boolean =>
    path.length + prefix.length > 0 &&
    argument === undefined &&
    !getterNamesOf(literal).includes(nameOfStep(path[0])) &&
    types.along(context!, [...prefix, ...path]).includes(wide.type);
  return context ? { ...found, collections: found.collections.filter((each) => !isElsewhere(each)) } : found;
}
