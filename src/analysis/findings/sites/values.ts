// Values that are given to a context with a type of its own, or merged with others into one type.
import type ts from "typescript";
import type { Comparison, Mismatches, WiderCollection } from "../../comparison/comparison.js";
import type { Type } from "../../compiler/program.js";
import type { Model } from "../../semantic/model.js";
import { byContainer } from "../../semantic/operands.js";
import { EVERY, KEY, nameOfStep, type Path, propertyStep, RESULT } from "../../semantic/paths.js";
import { type Access, accessedName, isAccess } from "../../syntax/expressions.js";
import { annotationOf, is, nameOf, type Node } from "../../syntax/nodes.js";
import { bodyAround } from "../../syntax/routines.js";
import { isAssigned } from "../../syntax/targets.js";
import { isEmpty, type Site, siteOf } from "./site.js";
import {
  getterNamesOf,
  isFieldAssignment,
  isLiteral,
  isOneOfResults,
  isPlainAssignment,
  joinerOf,
  mayBeMerged,
  type Source,
  sourcesOf,
} from "./sources.js";
import { gatheredTypesOf } from "./untyped-variables.js";

const askedFor = (flow: Node): Node =>
  is(flow, "SpreadAssignment", "JsxSpreadAttribute", "MethodDeclaration") ? flow.parent : flow;

/** The initializer of a TypeScript variable without a type, which takes that of its value. */
const isUntyped = ({ parent }: Node): boolean =>
  is(parent, "VariableDeclaration") && !parent.type && /\.[cm]?tsx?$/.test(parent.getSourceFile().fileName);

export function valueSitesIn(file: ts.SourceFile, model: Model, comparison: Comparison): Site[] {
  const { types, symbols } = model;
  const all = symbols
    .indexOf(file)
    .flows.flatMap((flow) => sourcesOf(flow, model))
    .filter(({ node, flow }) => (node !== flow || !isUntyped(flow)) && !isAssigned(flow));
  types.prepare(all.map(({ node }) => node));
  const differing = all.filter(({ node }) => comparison.mayDiffer(types.of(node)));
  types.prepareContexts(differing.map(({ flow }) => askedFor(flow)));
  return differing.flatMap((source) => sitesAt(source, model, comparison));
}

/** What is expected of a value. Where nothing is, the compiler may still have merged its type into a wider one. */
function expectedOf({ node, flow, isCutOff }: Source, model: Model): readonly Type[] {
  const { types } = model;
  const context = types.contextOf(askedFor(flow));
  const { parent } = flow;
  if (is(flow, "MethodDeclaration")) return context ? types.along(context, [propertyStep(nameOf(flow) ?? "")]) : [];
  const gathered = !context || types.has(context, "Any") ? gatheredTypesOf(node, flow, model) : [];
  if (gathered.length > 0) return gathered;
  if ((!context || types.has(context, "Any")) && isFieldAssignment(flow)) {
    const field = (parent as ts.BinaryExpression).left as Access;
    return types.at(field.expression, [propertyStep(accessedName(field) ?? "")]);
  }
  // The values inside a literal have their own part of the context.
  if (context && !types.isGeneric(context))
    return isLiteral(node) && !isCutOff && getterNamesOf(node).length === 0 ? [] : [context];
  if (!mayBeMerged(flow, model)) return [];
  if (is(parent, "ArrayLiteralExpression")) return types.isTuple(types.of(parent)) ? [] : types.at(parent, [EVERY]);
  if (is(parent, "YieldExpression")) return types.at(bodyAround(flow), [RESULT, EVERY]);
  const joiner = joinerOf(flow);
  if (joiner && is(flow, "SpreadAssignment")) return [types.of(joiner)];
  if (joiner) return types.at(joiner, [nameOf(parent) === undefined ? EVERY : propertyStep(nameOf(parent)!)]);
  return isOneOfResults(flow, model) ? types.at(bodyAround(flow), [RESULT]) : [types.of(flow)];
}

/** What is compared: the value at `prefix` inside a source, with `inside` of what is expected. A map spreads as entries. */
function partsOf({ node, flow }: Source, { types }: Model): { prefix: Path; inside: Path }[] {
  const context = is(flow.parent, "YieldExpression") && flow.parent.asteriskToken ? [types.contextOf(flow)] : [];
  const yieldsEach = context.some((each) => !each || types.isGeneric(each));
  if (!is(flow, "SpreadElement") && !yieldsEach) return [{ prefix: [], inside: [] }];
  const entries = [KEY, EVERY].map((step, at) => ({ prefix: [step], inside: [propertyStep(String(at))] }));
  return byContainer(node, types, entries, [{ prefix: [EVERY], inside: [] }]);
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
    const isPlain = !cast && prefix.length === 0 && expected.length === 1 && own.every(isEmpty);
    return siteOf(node, isPlain ? amongAlternatives(node, expected[0]!, model, comparison) : own, prefix) ?? [];
  });
}

/**
 * A union that has the wide type among its members is judged where a value enters it. One that the compiler infers, as
 * for the result of `then`, has no such place, so its other members are compared here.
 */
function amongAlternatives(
  node: Node,
  expected: Type,
  { types, symbols }: Model,
  comparison: Comparison,
): Mismatches[] {
  const [members, wanted] = [types.at(node, []).filter(types.isObject), types.settled(expected)];
  const others = members.filter((each) => !wanted.includes(each));
  if (others.length === 0 || others.length === members.length) return [];
  const declarations = isAccess(node) || is(node, "Identifier") ? symbols.declarationsOf(node).inSource : [];
  if (declarations.length === 1 && annotationOf(declarations[0]!)) return [];
  return others.map((each) => {
    const { collections, isRecursive } = comparison.mismatchesOf(each, expected);
    const doubtful = collections.map((found) => ({ ...found, isLatent: true, isAlternative: true }));
    return { collections: doubtful, parameters: [], isRecursive };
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
