// Whether there is a reason to think that a search can miss.
import type { Model } from "../../semantic/model.js";
import { rootOf } from "../../semantic/assignments.js";
import { branchesOf, chainOf, isAccess, isCall, isThis, unwrapped, wrapped } from "../../syntax/expressions.js";
import { statementAround, statementsBefore } from "../../syntax/guards.js";
import {
  ancestorOf,
  contains,
  hasModifier,
  initializerOf,
  is,
  literalOf,
  type Node,
  operandOf,
} from "../../syntax/nodes.js";
import { bodyAround, isFunction, isInlineFunction, parametersOf } from "../../syntax/routines.js";
import { traceBack } from "../holders/trace.js";
import { isName, lastNameOf, type MethodCall, methodCallAt } from "../lists.js";
import { allIn, callGiven } from "../uses.js";

/** A constant list of every value that the needle's type allows. */
function isCompleteTable({ receiver, given: [needle] }: MethodCall, { types, symbols }: Model): boolean {
  const table = symbols.variableOf(receiver)?.initializer;
  const values = needle ? types.at(needle, []) : [];
  const literal = table && unwrapped(table);
  return (
    values.length > 0 &&
    values.every((type) => types.has(type, "Literal")) &&
    (is(literal, "ArrayLiteralExpression") ? literal.elements.length >= values.length : literalOf(needle) === undefined)
  );
}

/** The values from outside that a predicate compares the elements with, or the needle itself. */
function needlesOf({ given: [needle] }: MethodCall, { symbols }: Model): Node[] {
  const test = needle && unwrapped(needle);
  if (!isInlineFunction(test)) return test ? [test] : [];
  return allIn(
    test,
    (node) => is(node, "Identifier") && !(isAccess(node.parent) && node.parent.expression !== node),
  ).filter((name) => {
    const variable = symbols.variableOf(name);
    return variable !== undefined && !contains(test, variable);
  });
}

/** The names of a list, and of those that it is a copy of. */
function namesOfList(list: Node, model: Model, depth = 0): string[] {
  const node = unwrapped(list);
  const copied =
    methodCallAt(node)?.receiver ??
    (is(node, "ArrayLiteralExpression") && is(node.elements[0], "SpreadElement")
      ? operandOf(node.elements[0])
      : undefined) ??
    (is(node, "Identifier") ? model.symbols.variableOf(node)?.initializer : undefined);
  return [lastNameOf(node) ?? [], copied && depth < 4 ? namesOfList(copied, model, depth + 1) : []].flat();
}

/** Whether the needle is taken from the list, or was just put into it, with no pause between. */
function isFromList(search: MethodCall, model: Model): boolean {
  const { call, receiver } = search;
  const names = namesOfList(receiver, model);
  const own = model.symbols.variableOf(receiver);
  const isPrivate =
    is(own, "VariableDeclaration") && bodyAround(own) === bodyAround(call) && !isName(own.initializer ?? own);
  const isPausedSince = (node: Node): boolean =>
    !isPrivate &&
    allIn(
      bodyAround(call),
      (each) => is(each, "AwaitExpression") && each.pos > node.pos && each.end <= call.pos,
      isFunction,
    ).length > 0;
  const isInList = (needle: Node): boolean => {
    const { found } = traceBack(needle, model, (place) =>
      place.path.length > 0 && names.includes(lastNameOf(place.node) ?? "") ? place : undefined,
    );
    return found.some(({ place }) => bodyAround(place.node) !== bodyAround(call) || !isPausedSince(place.node));
  };
  const needles = needlesOf(search, model);
  const isAdded = (statement: Node): boolean => {
    const added = is(statement, "ExpressionStatement") ? methodCallAt(statement.expression) : undefined;
    return /^(push|unshift)$/.test(added?.name ?? "") && names.includes(lastNameOf(added!.receiver) ?? "");
  };
  const outer = ancestorOf(call, (each) => is(each, "TryStatement") || isFunction(each));
  const earlier = [statementAround(call), ...(is(outer, "TryStatement") ? [outer] : [])].flatMap(statementsBefore);
  return (
    earlier.some((each) => bodyAround(each) === bodyAround(call) && isAdded(each)) ||
    needles.some((needle) => isInList(wrapped(needle)))
  );
}

/** The calls of a function that only its own file has, and that is only ever called. */
function callsOfHelper(routine: Node, { symbols }: Model): Node[] | undefined {
  const { parent } = wrapped(routine);
  const named = is(routine, "FunctionDeclaration") ? routine : is(parent, "VariableDeclaration") ? parent : undefined;
  if (!named || [named, statementAround(named)].some((each) => hasModifier(each, "ExportKeyword"))) return undefined;
  const uses = symbols.referencesOf(named);
  const isCalled = (use: Node): boolean => isCall(use.parent) && use.parent.expression === use;
  return uses.length > 0 && uses.every(isCalled) ? uses.map((use) => use.parent) : undefined;
}

const DEEPEST_NEEDLE = 6;

/** Whether a value is remembered from earlier, is given from outside, or is used after a pause. */
function isFromAnotherTime(value: Node, model: Model, depth = 0): boolean {
  const of = (inner: Node | undefined): boolean =>
    inner !== undefined && depth < DEEPEST_NEEDLE && isFromAnotherTime(inner, model, depth + 1);
  const root = chainOf(value)?.root;
  if (!root || isThis(root)) return root !== undefined;
  const variable = is(root, "Identifier") ? model.symbols.variableOf(root) : undefined;
  if (!variable) return branchesOf(root)?.some(of) ?? false;
  // A predicate runs at once.
  const inner = bodyAround(value);
  const body = callGiven(inner) && !contains(inner, variable) ? bodyAround(inner) : inner;
  const declaration = rootOf(variable.name).parent;
  const isPause = (node: Node): boolean =>
    is(node, "AwaitExpression") && node.pos >= variable.end && node.end <= value.pos;
  if (bodyAround(variable) !== body || allIn(body, isPause).length > 0) return true;
  if (!is(declaration, "Parameter")) return of(initializerOf(declaration));
  const at = parametersOf(body).indexOf(declaration);
  return callsOfHelper(body, model)?.some((call) => isCall(call) && of(call.arguments?.[at])) ?? true;
}

/** A value that the same function has just worked out is taken to be there. */
function mayBeAbsent(search: MethodCall, model: Model): boolean {
  const needles = needlesOf(search, model).filter((needle) => literalOf(needle) === undefined);
  // A constant is looked for in vain only in a list that comes from elsewhere, and a test has its own data.
  if (needles.length === 0 && /\.(test|spec)\.\w+$/.test(search.call.getSourceFile().fileName)) return false;
  return (needles.length > 0 ? needles : [search.receiver]).some((each) => isFromAnotherTime(each, model));
}

export const canMiss = (search: MethodCall, model: Model): boolean =>
  mayBeAbsent(search, model) && !isCompleteTable(search, model) && !isFromList(search, model);
