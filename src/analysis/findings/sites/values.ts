// The places in a file at which a value meets another type than its own.
import type ts from "typescript";
import type { Type } from "../compiler/program.js";
import type { Model } from "../semantic/model.js";
import { EVERY, type Path, propertyStep } from "../semantic/paths.js";
import {
  accessedName,
  branchesOf,
  isAccess,
  isCall,
  isCast,
  isUndefined,
  isWrapper,
  unwrapped,
  wrapped,
} from "../syntax/expressions.js";
import { addTo } from "../syntax/memo.js";
import { annotationOf, is, nameNodeOf, nameOf, type Node, operandOf } from "../syntax/nodes.js";
import { bodyAround, isClass, isFunction, membersOf, parametersOf } from "../syntax/routines.js";
import type { Comparison, Mismatches, NarrowerParameter } from "./comparison.js";

export interface Site extends Mismatches {
  /** An expression, or the member of a class that differs from what it overrides. */
  node: Node;
  isMember: boolean;
}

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
  return isAccess(node) || isCall(node) || is(node, "ThisKeyword");
}

function sourcesOf(flow: Node): Source[] {
  const sources: Source[] = [];
  const isSpread = is(flow, "SpreadElement", "SpreadAssignment", "JsxSpreadAttribute");
  const pending: Source[] = [{ node: isSpread ? operandOf(flow) : flow, flow }];
  for (const { node, cast } of pending) {
    const branches = branchesOf(node);
    for (const branch of branches ?? [])
      pending.push({ node: branch, flow, cast: cast ?? (isCast(node) ? node : undefined) });
    if (!branches && hasOwnType(node)) sources.push({ node, flow, cast });
  }
  return sources;
}

const askedFor = (flow: Node): Node =>
  is(flow, "SpreadAssignment", "JsxSpreadAttribute", "MethodDeclaration") ? flow.parent : flow;

export function sitesIn(file: ts.SourceFile, model: Model, comparison: Comparison): Site[] {
  const { types, symbols } = model;
  const { flows, heirs } = symbols.indexOf(file);
  const all = flows.flatMap(sourcesOf).filter(({ node, flow }) => node !== flow || !isUntyped(flow));
  types.prepare(all.map(({ node }) => node));
  const sources = all.filter(({ node }) => comparison.mayDiffer(types.of(node)));
  types.prepareContexts(sources.map(({ flow }) => askedFor(flow)));
  const given = sources.flatMap((source) => siteOf(source, model, comparison) ?? []);
  return [...given, ...heirs.filter(isClass).flatMap((heir) => overridesIn(heir, model, comparison))];
}

/** The initializer of a TypeScript variable without a type, which takes that of its value. */
const isUntyped = ({ parent }: Node): boolean =>
  is(parent, "VariableDeclaration") && !parent.type && /\.[cm]?tsx?$/.test(parent.getSourceFile().fileName);

/** What is expected of a value. Where nothing is, the compiler may still have merged its type into a wider one. */
function expectedOf(flow: Node, { types, resultsOf }: Model): readonly Type[] {
  const context = types.contextOf(askedFor(flow));
  const { parent } = flow;
  if (is(flow, "MethodDeclaration")) return context ? types.along(context, [propertyStep(nameOf(flow) ?? "")]) : [];
  const merged = (): readonly Type[] => {
    if (is(parent, "ArrayLiteralExpression"))
      return parent.elements.length > 1 && !types.isTuple(types.of(parent)) ? types.at(parent, [EVERY]) : [];
    const routine = is(parent, "ReturnStatement") ? bodyAround(flow) : undefined;
    if (isFunction(routine) && !annotationOf(routine) && resultsOf(routine).length > 1)
      return types.at(routine, ["()"]);
    return !isWrapper(unwrapped(flow)) && branchesOf(unwrapped(flow)) ? [types.of(flow)] : [];
  };
  return context && !types.isGeneric(context) ? [context] : merged();
}

function siteOf({ node, flow, cast }: Source, model: Model, comparison: Comparison): Site | undefined {
  const { types } = model;
  const prefix: Path = is(flow, "SpreadElement") ? [EVERY] : [];
  const compare = (own: Node, expected: readonly Type[]): Mismatches[] =>
    (prefix.length > 0 ? (types.isMap(own) ? [] : types.at(own, prefix)) : [types.of(own)]).flatMap((type) =>
      expected.includes(type)
        ? []
        : expected
            .filter((each) => expected.length === 1 || types.isAssignable(type, each))
            .map((each) => comparison.mismatchesOf(type, each)),
    );
  const expected = expectedOf(flow, model);
  const found = compare(node, expected);
  const isEmpty = (each: Mismatches): boolean => each.collections.length + each.parameters.length === 0 && !each.gap;
  // A cast is taken as meant. Only a type that the value had before it counts as narrow.
  if (cast && compare(cast, expected).every(isEmpty)) return undefined;
  const collections = found.flatMap((each) => each.collections);
  if (collections.length === 0 && node === unwrapped(flow) && !cast)
    collections.push(...hiddenBySignature(node, model, comparison));
  const inside = <Each extends { path: Path }>(each: Each): Each => ({ ...each, path: [...prefix, ...each.path] });
  const site: Site = {
    node,
    isMember: false,
    collections: collections.map(inside),
    parameters: found.flatMap((each) => each.parameters).map(inside),
    isRecursive: found.some((each) => each.isRecursive),
    gap: found.find((each) => each.gap)?.gap,
  };
  return isEmpty(site) ? undefined : site;
}

/** A callee may see more than its signature shows: in the implementation of an overload, through `T extends Animal[]`, or behind `call` and `bind`. */
function hiddenBySignature(node: Node, { types, symbols }: Model, comparison: Comparison): Mismatches["collections"] {
  const call = wrapped(node).parent;
  if (!isCall(call) || types.collectionsAmong(types.at(node, [])).length === 0) return [];
  const called = unwrapped(call.expression);
  const isBorrowed =
    isAccess(called) && /^(call|bind)$/.test(accessedName(called) ?? "") && symbols.declarationsOf(called).isStandard;
  const callee = isBorrowed ? unwrapped(called.expression) : called;
  const declarations = is(callee, "Identifier") || isAccess(callee) ? symbols.declarationsOf(callee).inSource : [];
  const values = declarations.map(
    (each) => (is(each, "VariableDeclaration") && !each.type && each.initializer) || each,
  );
  const routine = values.find((each) => isFunction(each) || isClass(each));
  const index = [...(call.arguments ?? [])].indexOf(wrapped(node) as ts.Expression) - Number(isBorrowed);
  const receiver =
    isBorrowed && isFunction(routine) ? routine.parameters.find((each) => nameOf(each) === "this") : undefined;
  const parameter = routine && (index < 0 ? receiver : parametersOf(routine)[index]);
  if (!parameter || parameter.dotDotDotToken) return [];
  const constraints = types.at(parameter.name, []).filter(types.isGeneric).flatMap(types.constrained);
  return [...(declarations.length > 1 || isBorrowed ? [types.of(parameter)] : []), ...constraints]
    .filter((view) => !types.mentionsGeneric(view))
    .flatMap((view) => comparison.mismatchesOf(types.of(node), view).collections)
    .map((each) => ({ ...each, isLatent: true }));
}

/** The implementations of overloads that take less than one of their signatures. */
export function implementationsIn(file: ts.SourceFile, { symbols, types }: Model): Site[] {
  const found = new Map<Node, NarrowerParameter[]>();
  for (const signature of symbols.indexOf(file).overloads.filter(nameNodeOf)) {
    const body = symbols.declarationsOf(nameNodeOf(signature)!).inSource.find(isFunction);
    const promised = parametersOf(signature);
    for (const [index, parameter] of (body ? parametersOf(body) : []).entries()) {
      const own = promised[index];
      if (!own || own.dotDotDotToken || parameter.dotDotDotToken) break;
      const [narrow, wide] = [types.of(parameter.name), types.of(own.name)];
      const isTaken = (type: Type): boolean =>
        types.isAssignable(type, narrow) ||
        types.mentionsGeneric(type) ||
        (parameter.initializer !== undefined && types.has(type, "Undefined"));
      if (!types.mentionsGeneric(narrow) && !types.membersOf(wide).every(isTaken))
        addTo(found, body!, { path: [], index, narrow, wide });
    }
  }
  return [...found].map(([node, parameters]) => ({
    node,
    isMember: false,
    collections: [],
    parameters,
    isRecursive: false,
  }));
}

/** The members of a class that differ from those of what it extends or implements. */
function overridesIn(heir: ts.ClassLikeDeclaration, model: Model, comparison: Comparison): Site[] {
  const { types, hierarchy } = model;
  const members = membersOf(heir).filter(
    (member) =>
      nameOf(member) !== undefined &&
      !is(member, "SetAccessor") &&
      (!is(member, "MethodDeclaration") || isFunction(member)),
  );
  const pairs = members.flatMap((member) => {
    // The field of an interface is seen through it only where the instance is given to that type.
    const isSeen = (declaration: Node): boolean =>
      is(member, "MethodDeclaration") || !is(declaration, "PropertySignature");
    const overridden = hierarchy.overriddenBy(member).filter((each) => each.declarations().inSource.every(isSeen));
    return overridden.length > 0 ? { member, overridden } : [];
  });
  types.prepare(pairs.map(({ member }) => member));
  return pairs.flatMap(({ member, overridden }) => {
    const found = overridden.map((each) => comparison.mismatchesOf(types.of(member), each.type()));
    const [collections, parameters] = [
      found.flatMap((each) => each.collections),
      found.flatMap((each) => each.parameters),
    ];
    if (collections.length + parameters.length === 0) return [];
    const gap = found.find((each) => each.gap)?.gap;
    return {
      node: member,
      isMember: true,
      collections,
      parameters,
      isRecursive: found.some((each) => each.isRecursive),
      gap,
    };
  });
}
