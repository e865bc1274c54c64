// Values that are given to a context with a type of its own, or merged with others into one type.
import type ts from "typescript";
import { type Comparison, type Mismatches, NO_MISMATCHES } from "../../comparison/comparison.js";
import type { Meeting } from "../../comparison/pairs.js";
import type { Type } from "../../compiler/program.js";
import type { Model } from "../../semantic/model.js";
import { byContainer } from "../../semantic/operands.js";
import { EVERY, KEY, type Path, propertyStep, RESULT } from "../../semantic/paths.js";
import { type Access, accessedName, isAccess } from "../../syntax/expressions.js";
import { annotationOf, is, nameOf, type Node } from "../../syntax/nodes.js";
import { bodyAround } from "../../syntax/routines.js";
import { isAssigned } from "../../syntax/targets.js";
import { type Edge, isEmpty, type Listed, meetingsOf, sitesAlong } from "./site.js";
import {
  beyondContext,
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

export function valueEdgesIn({ flows }: Listed, model: Model, comparison: Comparison): Edge[] {
  const { types } = model;
  const all = flows
    .flatMap((flow) => sourcesOf(flow, model))
    .filter(({ node, flow }) => (node !== flow || !isUntyped(flow)) && !isAssigned(flow));
  types.prepare(all.map(({ node }) => node));
  const differing = all.filter(({ node }) => comparison.mayDiffer(types.of(node)));
  types.prepareContexts(differing.map(({ flow }) => askedFor(flow)));
  return differing.flatMap((source) => edgesAt(source, model, comparison));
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

function edgesAt(source: Source, model: Model, comparison: Comparison): Edge[] {
  const { types } = model;
  const { node, cast } = source;
  const contexts = expectedOf(source, model);
  return partsOf(source, model).flatMap(({ prefix, inside }) => {
    const expected = inside.length > 0 ? contexts.flatMap((each) => types.along(each, inside)) : contexts;
    const meetingsAt = (own: Node): Meeting[] =>
      meetingsOf(
        types.exactlyAt(own, prefix).filter((type) => !expected.includes(type)),
        expected,
      ).filter(({ source, target }) => expected.length === 1 || types.isAssignable(source, target));
    const sift = (found: Mismatches): Mismatches => {
      // A cast is taken as meant. Only a type that the value had before it counts as narrow.
      if (cast && comparison.mismatchesOf(meetingsAt(cast)).every(isEmpty)) return NO_MISMATCHES;
      return isLiteral(node) ? beyondContext(found, node, prefix, model) : found;
    };
    const edge = { node, prefix, meetings: meetingsAt(isPlainAssignment(node) ? node.left : node), sift };
    const isPlain = !cast && prefix.length === 0 && expected.length === 1;
    return isPlain ? [edge, ...amongAlternatives(edge, expected[0]!, model, comparison)] : edge;
  });
}

/**
 * A union that has the wide type among its members is judged where a value enters it. One that the compiler infers, as
 * for the result of `then`, has no such place, so its other members are compared here.
 */
function amongAlternatives(edge: Edge, expected: Type, { types, symbols }: Model, comparison: Comparison): Edge[] {
  const { node } = edge;
  const [members, wanted] = [types.at(node, []).filter(types.isObject), types.settled(expected)];
  const others = members.filter((each) => !wanted.includes(each));
  if (others.length === 0 || others.length === members.length) return [];
  const declarations = isAccess(node) || is(node, "Identifier") ? symbols.declarationsOf(node).inSource : [];
  if (declarations.length === 1 && annotationOf(declarations[0]!)) return [];
  const sift = ({ collections, isRecursive }: Mismatches): Mismatches => {
    const doubtful = collections.map((found) => ({ ...found, isLatent: true, isAlternative: true }));
    return sitesAlong([edge], comparison)[0] ? NO_MISMATCHES : { collections: doubtful, parameters: [], isRecursive };
  };
  return [{ node, meetings: meetingsOf(others, [expected]), sift }];
}
