// Baselines store these words, so the same code must give the same ones in every release.
import type ts from "typescript";
import { accessedName, isAccess, isAssignment, isCall, wrapped } from "./expressions.js";
import { ancestorOf, is, keyOf, literalOf, nameNodeOf, nameOf, type Node, nodesIn } from "./nodes.js";
import { isClass, isFunction, isInlineFunction } from "./routines.js";

/** What a node is known by, wherever it moves and however it is formatted. */
export interface Identity {
  /** The functions and classes round it. */
  in: string;
  code: string;
  /** The calls to which the callbacks round it are given, since those have no name. */
  callback?: string | undefined;
}

const MOST_WORDS = 8;

function wordsOf(node: Node): string {
  const isWord = (each: Node): boolean => is(each, "ThisKeyword") || keyOf(each) !== undefined;
  const words = isWord(node) ? [node] : nodesIn(node, isWord, (each) => is(each, "Block"));
  return words
    .slice(0, MOST_WORDS)
    .map((each) => keyOf(each) ?? "this")
    .join(".");
}

/** As `route("/pay")`, outermost first. */
function callbacksAround(node: Node): string[] {
  const callback = ancestorOf(node, (each) => isInlineFunction(each) && isCall(wrapped(each).parent));
  if (!callback) return [];
  const call = wrapped(callback).parent as ts.CallExpression;
  const title = [...(call.arguments ?? [])].map(literalOf).find((each) => each !== undefined);
  const callee = isCall(call.expression) ? call.expression.expression : call.expression;
  const name = isAccess(callee) ? (accessedName(callee) ?? "") : wordsOf(callee);
  return [...callbacksAround(call), `${name}(${title ?? ""})`];
}

export function identityOf(node: Node): Identity {
  const names: string[] = [];
  for (let each = node.parent; each; each = each.parent) {
    const name =
      isFunction(each) || isClass(each) ? nameOf(isInlineFunction(each) ? wrapped(each).parent : each) : undefined;
    if (name !== undefined) names.unshift(name);
  }
  const { parent } = wrapped(node);
  const target = isAssignment(parent) ? parent.left : nameNodeOf(parent);
  const own = wordsOf(node);
  const code = isCall(parent)
    ? `${wordsOf(parent.expression)}(${own})`
    : target && target !== node
      ? `${wordsOf(target)} = ${own}`
      : own;
  return { in: names.join("."), code, callback: callbacksAround(node).join(" ") || undefined };
}
