import ts from "typescript";
import { type Analysis, type Call, calleeOf, type Frame, parametersOf } from "./analysis.js";
import { accessedName, enclosingFunction, isStore, methodCall, operandsOf, returnedReceiver } from "./expressions.js";
import { isAssigned, usesReachedBy } from "./liveness.js";

/** An expression that gives the array, or with a `path`, an object that holds it under those keys. */
export interface Alias {
  node: ts.Expression;
  path: string[];
  frame: Frame | undefined;
}

/** Ends the walk on recursive data. */
const DEEPEST_PATH = 4;

/** Array methods that hand the array to their callback as its third argument. */
const VISITORS = new Set([
  "forEach",
  "map",
  "flatMap",
  "filter",
  "some",
  "every",
  "find",
  "findIndex",
  "findLast",
  "findLastIndex",
]);

/** Every expression that the array given by `start` can reach, and that is the array itself. */
export function aliasesOf(start: ts.Expression, analysis: Analysis): Alias[] {
  const found: Alias[] = [{ node: start, path: [], frame: undefined }];
  // One visit for each call that leads to a node: enough to tell callers apart, and finite.
  const seen = new Map<ts.Node, Map<Call | undefined, Set<string>>>();
  for (const alias of found) {
    for (const next of successors(alias, analysis)) {
      const byCall = seen.get(next.node) ?? new Map<Call | undefined, Set<string>>();
      const paths = byCall.get(next.frame?.call) ?? new Set();
      if (next.path.length > DEEPEST_PATH || paths.has(next.path.join("."))) continue;
      seen.set(next.node, byCall.set(next.frame?.call, paths.add(next.path.join("."))));
      found.push(next);
    }
  }
  return found.filter((alias) => alias.path.length === 0);
}

function successors(alias: Alias, analysis: Analysis): Alias[] {
  const { node, path } = alias;
  const { parent } = node;
  if (isStore(parent) && parent.right === node) {
    return [{ ...alias, node: parent }, ...storedIn(parent.left, parent, alias, analysis)];
  }
  if (operandsOf(parent).includes(node)) return [{ ...alias, node: parent as ts.Expression }];
  if ((ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) && parent.expression === node) {
    if (path.length === 0) return throughMethod(parent, alias, analysis);
    return accessedName(parent) === path[0] ? [{ ...alias, node: parent, path: path.slice(1) }] : [];
  }
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const key = ts.isComputedPropertyName(parent.name) ? undefined : parent.name.text;
    return key === undefined ? [] : [{ ...alias, node: parent.parent, path: [key, ...path] }];
  }
  if (ts.isSpreadAssignment(parent)) return path.length > 0 ? [{ ...alias, node: parent.parent }] : [];
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent)) {
    return parent.initializer === node ? boundTo(parent, alias, analysis) : [];
  }
  if (ts.isPropertyDeclaration(parent)) return parent.initializer === node ? inField(parent, alias, analysis) : [];
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return passedTo(parent, alias, analysis);
  if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node))
    return returned(alias, analysis);
  return [];
}

function throughMethod(access: ts.Expression, alias: Alias, analysis: Analysis): Alias[] {
  const call = access.parent;
  if (!ts.isCallExpression(call) || call.expression !== access) return [];
  if (returnedReceiver(call)) return [{ ...alias, node: call }];
  const [callback] = call.arguments;
  const visits = callback && ts.isFunctionLike(callback) && VISITORS.has(methodCall(call)?.name ?? "");
  const parameter = visits ? parametersOf(callback)[2] : undefined;
  return parameter ? boundTo(parameter, alias, analysis) : [];
}

type Binding = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

function boundTo(binding: Binding, alias: Alias, analysis: Analysis): Alias[] {
  if (ts.isIdentifier(binding.name)) {
    return usesReachedBy(binding, analysis.references.usesOf(binding)).map((node) => ({ ...alias, node }));
  }
  const elements = ts.isObjectBindingPattern(binding.name) ? binding.name.elements : [];
  return elements
    .filter((element) => !element.dotDotDotToken && (element.propertyName ?? element.name).getText() === alias.path[0])
    .flatMap((element) => boundTo(element, { ...alias, path: alias.path.slice(1) }, analysis));
}

/** A field of `this` is followed on every instance, since its methods may run at any time. */
function inField(field: ts.Declaration, { path }: Alias, { references }: Analysis): Alias[] {
  return references
    .usesOf(field)
    .filter((node) => !isAssigned(node))
    .map((node) => ({ node, path, frame: undefined }));
}

function storedIn(target: ts.Expression, store: ts.Node, alias: Alias, analysis: Analysis): Alias[] {
  const { references } = analysis;
  if (ts.isIdentifier(target)) {
    const [variable] = references.declarationsOf(target);
    return variable ? usesReachedBy(store, references.usesOf(variable)).map((node) => ({ ...alias, node })) : [];
  }
  const key = accessedName(target);
  if (key === undefined) return [];
  const holder = (target as ts.AccessExpression).expression;
  if (holder.kind !== ts.SyntaxKind.ThisKeyword)
    return storedIn(holder, store, { ...alias, path: [key, ...alias.path] }, analysis);
  return references.declarationsOf(target).flatMap((field) => inField(field, alias, analysis));
}

function passedTo(call: Call, alias: Alias, analysis: Analysis): Alias[] {
  const position = call.arguments?.indexOf(alias.node) ?? -1;
  if (position < 0 || call.arguments!.slice(0, position).some(ts.isSpreadElement)) return [];
  const callee = calleeOf(call, analysis);
  const parameter = callee && parametersOf(callee)[position];
  if (!parameter || parameter.dotDotDotToken) return [];
  return boundTo(parameter, { ...alias, frame: { call, callee, caller: alias.frame } }, analysis);
}

function returned(alias: Alias, { references }: Analysis): Alias[] {
  const owner = enclosingFunction(alias.node);
  if (!owner) return [];
  if (alias.frame?.callee === owner) return [{ ...alias, node: alias.frame.call, frame: alias.frame.caller }];
  const { parent } = owner;
  const isNamedByParent =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent);
  return references.usesOf(isNamedByParent ? parent : owner).flatMap((use): Alias[] => {
    if (ts.isGetAccessor(owner)) return [{ ...alias, node: use }];
    return ts.isCallExpression(use.parent) && use.parent.expression === use ? [{ ...alias, node: use.parent }] : [];
  });
}
