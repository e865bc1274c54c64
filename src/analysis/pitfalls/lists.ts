// The calls from which the kinds start, and what their receivers are.
import type ts from "typescript";
import type { Type } from "../compiler/program.js";
import type { Model } from "../semantic/model.js";
import type { Types } from "../semantic/types.js";
import { type Access, accessedName, chainOf, isAccess, unwrapped, wrapped } from "../syntax/expressions.js";
import { is, keyOf, type Node } from "../syntax/nodes.js";

export interface MethodCall {
  call: ts.CallExpression;
  access: Access;
  receiver: Node;
  name: string;
  given: Node[];
}

export function methodCallAt(node: Node | undefined): MethodCall | undefined {
  const access = is(node, "CallExpression") ? unwrapped(node.expression) : undefined;
  if (!isAccess(access) || !is(node, "CallExpression")) return undefined;
  return {
    call: node,
    access,
    receiver: access.expression,
    name: accessedName(access) ?? "",
    given: [...node.arguments],
  };
}

export function methodCallsIn(file: ts.SourceFile, { symbols }: Model, names: readonly string[]): MethodCall[] {
  const { accesses } = symbols.indexOf(file);
  return names
    .flatMap((name) => accesses.get(name) ?? [])
    .flatMap((access) => {
      const found = methodCallAt(wrapped(access).parent);
      return found?.access === access ? found : [];
    });
}

/** Whether a call is of a function of the standard lib, such as `Promise.all`. */
export const isOnGlobal = ({ receiver }: MethodCall, global: string, { symbols }: Model): boolean =>
  keyOf(receiver) === global && symbols.declarationsOf(receiver).isStandard;

/** The members of a value's type, short of `null` and `undefined`. A promise stays one. */
export const presentTypesOf = (node: Node, { types }: Model): Type[] =>
  types
    .membersOf(types.of(node))
    .flatMap(types.constrained)
    .filter((type) => !types.has(type, "Null", "Undefined", "Void"));

export const isListType = (type: Type, types: Types): boolean =>
  types.collectionOf(type)?.kind === "array" || types.standardName(type) === "ReadonlyArray" || types.isTuple(type);

export const isKeyedType = (type: Type, types: Types): boolean =>
  /^(Readonly|Weak)?(Map|Set)$/.test(types.standardName(type));

export function isAlways(node: Node, test: (type: Type, types: Types) => boolean, model: Model): boolean {
  const members = presentTypesOf(node, model);
  return members.length > 0 && members.every((type) => test(type, model.types));
}

export const isList = (node: Node, model: Model): boolean => isAlways(node, isListType, model);

/** Hardly anything but a list has these, so they are believed on `any`. `push` is also a router's. */
const ONLY_ON_LISTS = /^(sort|reverse|splice|findIndex|findLastIndex)$/;

export const isOnList = ({ receiver, name }: MethodCall, model: Model): boolean =>
  isList(receiver, model) || (ONLY_ON_LISTS.test(name) && model.types.has(model.types.of(receiver), "Any"));

/** Those of the calls that are on lists. TypeScript 7 is asked about all in one trip. */
export function onLists(calls: MethodCall[], model: Model): MethodCall[] {
  model.types.prepare(calls.map(({ receiver }) => receiver));
  return calls.filter((each) => isOnList(each, model));
}

/** The name of a variable, or the last of a chain of properties. */
export const lastNameOf = (expression: Node): string | undefined => {
  const node = unwrapped(expression);
  return isAccess(node) ? accessedName(node) : keyOf(node);
};

const LONGEST_QUOTE = 40;

/** Code for a message, on one line and in backticks. */
export function quoted(node: Node): string {
  const text = node
    .getText()
    .replace(/\b__VLS_ctx\./g, "")
    .replace(/\s*\n\s*/g, " ");
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text}\``;
}

/** Whether an expression is a variable, `this`, or a chain of their properties. */
export const isName = (node: Node): boolean => is(chainOf(node)?.root, "Identifier", "ThisKeyword");

/** How a message names a list. */
export const listNamed = (node: Node): string => (isName(node) ? quoted(unwrapped(node)) : "the list");
