// Whether anyone still sees a collection under its narrow type.
import type ts from "typescript";
import type { Signature } from "../compiler/program.js";
import { contextAt, stackOf } from "../flow/frames.js";
import type { Place } from "../flow/places.js";
import { Search } from "../flow/search.js";
import type { Invocation } from "../semantic/effects.js";
import type { Model } from "../semantic/model.js";
import { EVERY, isField, nameOfStep, type Path } from "../semantic/paths.js";
import type { Collection } from "../semantic/types.js";
import {
  isAccess,
  isAssignment,
  isCall,
  isCast,
  isSpread,
  isThis,
  isUndefined,
  unwrapped,
  wrapped,
} from "../syntax/expressions.js";
import { ancestorOf, contains, hasModifier, is, type Node, operandOf } from "../syntax/nodes.js";
import { isLoop } from "../syntax/reaching-definitions.js";
import { bodyAround, isFunction, isParameterProperty, routineAround } from "../syntax/routines.js";
import { consumerOf, useOf } from "../syntax/table.js";
import { isAssigned, isVariableName } from "../syntax/targets.js";

/** "unknown" is the result of a function without source, which is new as a rule. */
export type Freshness = "fresh" | "held" | "unknown";

/** Whether a method may give its own receiver to other code: to its body, or to a callback that names it. */
function handsOn(call: Node, use: Node, { calls, types }: Model): boolean {
  return calls.effectsOf(call).invocations.some(({ callee, given, receiver }) => {
    const own = given.find(({ node, from, copies }) => node === use && from.length === 0 && !copies);
    const at = own && Number(nameOfStep(own.to[0] as string));
    const takes = ({ named, hasRest }: Signature): boolean => hasRest || named > at!;
    return own
      ? types.signaturesAt(callee).some(takes)
      : receiver === use && types.collectionsAmong(types.at(use, [])).length > 0;
  });
}

/** A use that works on the value, or returns it, and gives it to nobody. What `isInside` it leaves with any part. */
function staysLocal(use: Node, model: Model, isInside: boolean): boolean {
  const { types, calls } = model;
  const staysIn = (outer: Node): boolean =>
    types.isPrimitive(types.of(outer)) || isAssigned(outer) || staysLocal(outer, model, isInside);
  // An iterator or a bound method goes on reading its list.
  const givesBack = (call: Node): boolean =>
    types.objectsAt(call).some((type) => /Iterator/.test(types.standardName(type)) || types.signaturesOf(type)[0]) ||
    calls
      .effectsOf(call)
      .result.some(({ node, from, copies }) => node === use && (isInside || (!copies && from.length === 0)));
  switch (useOf(use)) {
    case "inspected":
    case "returned":
    case "callee":
      return true;
    case "passed":
      return staysLocal(use.parent, model, isInside);
    case "iterated":
      return !isInside;
    case "holder": {
      const access = wrapped(use.parent);
      if (useOf(access) !== "callee") return !isInside || staysIn(access);
      return !handsOn(access.parent, use, model) && (!givesBack(access.parent) || staysIn(access.parent));
    }
    case "operand": {
      const call = consumerOf(use);
      if (isSpread(use.parent) && !isInside) return true;
      if (!isCall(call)) return false;
      const { invocations, mutations, isOpaque } = calls.effectsOf(call);
      if (isOpaque && !types.isPrimitive(types.of(call))) return false;
      return invocations.length + mutations.length === 0 && (!givesBack(call) || staysIn(call));
    }
    default:
      return false;
  }
}

/** Whether a use runs before the function that declares the variable returns: in it, or in a callback of a built-in such as `map`. */
function runsWithin(use: Node, body: Node, model: Model): boolean {
  const inner = bodyAround(use);
  if (inner === body) return true;
  const { parent } = wrapped(inner);
  const invocations = isCall(parent) ? model.calls.effectsOf(parent).invocations : [];
  const runsAtOnce = ({ callee, isImmediate }: Invocation): boolean =>
    unwrapped(callee) === inner && (isImmediate === true || callee === operandOf(parent));
  const mayPause = hasModifier(inner, "AsyncKeyword") || (inner as ts.FunctionExpression).asteriskToken;
  return !mayPause && invocations.some(runsAtOnce) && runsWithin(parent, body, model);
}

/** Whether the value at `path` inside an expression is new. The variable `handedOver` is taken to keep nothing. */
export function freshnessOf(node: Node, path: Path, model: Model, handedOver?: Node): Freshness {
  if (path.some(isField) || isAssignment(node)) return "held";
  const { symbols } = model;
  const isKept = ({ node: each, context, path: inside }: Place): boolean => {
    if (isThis(each) || isAssignment(each)) return true;
    if (!is(each, "Identifier") || isUndefined(each)) return false;
    const variable = isVariableName(each) ? each.parent : symbols.variableOf(each);
    if (!variable) return false;
    if (variable === handedOver) return false;
    const isEntered = stackOf(contextAt(variable, context)).some(({ routine }) => routine === routineAround(variable));
    const isLocal =
      isEntered ||
      (!contains(routineAround(variable), node) &&
        isFunction(bodyAround(variable)) &&
        bodyAround(variable) === bodyAround(each));
    if (!isLocal || isParameterProperty(variable) || !runsWithin(each, bodyAround(variable), model)) return true;
    const isPrivate = (use: Node): boolean =>
      staysLocal(use, model, inside.length > 0) && runsWithin(use, bodyAround(variable), model);
    return !isVariableName(each) && !symbols.referencesOf(variable).every((use) => use === each || isPrivate(use));
  };
  const { stopped, outside, gap } = new Search(model, "harm").originsOf(
    { node, path, context: undefined },
    { stopsAt: isKept, isAside: true },
  );
  // A built-in without a description may put what it was given inside its new object.
  const isNew = ({ node: each, path: inside }: Place): boolean =>
    isCall(each) &&
    model.calls.effectsOf(each).allocates === true &&
    (inside.length === 0 || !is(each, "NewExpression"));
  // `Array as PropType<Row[]>` is a constructor, whatever the cast says.
  const isConstructor = ({ node: each, path: inside }: Place): boolean =>
    inside.length === 0 &&
    is(each, "Identifier") &&
    symbols.declarationsOf(each).isStandard &&
    model.types.constructorsOf(model.types.of(each)).length > 0;
  const unknown = outside.filter((each) => !isNew(each) && !isConstructor(each));
  const isUnseen = (call: Node): boolean => {
    const { inSource, isForeign } = symbols.declarationsOf(unwrapped(operandOf(call)));
    return isForeign || inSource.length === 0;
  };
  if (stopped.length > 0 || unknown.some((each) => !isCall(each.node) || !isUnseen(each.node))) return "held";
  return gap ? "held" : unknown.length > 0 ? "unknown" : "fresh";
}

/**
 * What is left of the narrow type of a local variable after it is widened at `node`.
 * "none": it was inferred, or names the result of a call, and nothing sees it again.
 */
export function relianceOn(
  node: Node,
  path: Path,
  wide: Collection,
  model: Model,
): "none" | "unsure" | "cast" | undefined {
  const { symbols, types, calls } = model;
  let name = node;
  // `list.sort()` is the list.
  while (isCall(name) && isAccess(name.expression) && calls.effectsOf(name).mutations.length > 0 && path.length === 0)
    name = unwrapped(name.expression.expression);
  const variable = is(name, "Identifier") ? symbols.variableOf(name) : undefined;
  if (!is(variable, "VariableDeclaration") || !variable.initializer) return undefined;
  const { initializer } = variable;
  if (!variable.type && isCast(initializer) && freshnessOf(initializer, path, model) !== "fresh") return "cast";
  const body = bodyAround(variable);
  // A written type is a promise to the reader, for as long as the variable lives.
  const isPromised = variable.type && !isCall(unwrapped(initializer)) && !is(wrapped(node).parent, "ReturnStatement");
  if (!isFunction(body) || bodyAround(node) !== body || isPromised) return undefined;

  const isSeenWide = (use: Node): boolean => {
    const context = path.length === 0 && !wide.isTuple && !wide.key ? types.contextOf(use) : undefined;
    const elements = context ? types.along(context, [EVERY]) : [];
    return types.membersOf(wide.slots[0]!).every((type) => elements.some((each) => types.isAssignable(type, each)));
  };
  const loop = ancestorOf(node, (each) => isLoop(each) && !contains(each, variable) && contains(body, each));
  const others = symbols.referencesOf(variable).filter((use) => use !== name && !isSeenWide(use));
  const isReturned =
    is(wrapped(node).parent, "ReturnStatement") &&
    !ancestorOf(node, (each) => is(each, "TryStatement") && contains(body, each));
  // In `list[at()]` or `list.concat(more())`, the list is read last.
  const readerOf = (use: Node): Node =>
    ["holder", "callee"].includes(useOf(wrapped(use))) ? readerOf(wrapped(use).parent) : use;
  const isLater = (use: Node): boolean =>
    !(isReturned && runsWithin(use, body, model)) &&
    (readerOf(use).end > name.pos || (loop !== undefined && contains(loop, use)));
  if (others.some(isLater)) return undefined;
  const freshness = freshnessOf(name, path, model, variable);
  if (freshness === "held") return undefined;
  // An earlier use may have given the collection to someone who keeps it.
  const isPrivate = (use: Node): boolean => staysLocal(use, model, path.length > 0) && runsWithin(use, body, model);
  if (freshness === "fresh" && others.every(isPrivate)) return "none";
  return variable.type && !isCall(unwrapped(initializer)) ? undefined : "unsure";
}
