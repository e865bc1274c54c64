// Baselines store these words, so the same code must give the same ones in every release.
import { isAssignment, isCall, wrapped } from "./expressions.js";
import { is, keyOf, nameNodeOf, nameOf, type Node, nodesIn } from "./nodes.js";
import { isClass, isFunction, isInlineFunction } from "./routines.js";

/** What a node is known by, wherever it moves and however it is formatted. */
export interface Identity {
  /** The functions and classes round it. */
  in: string;
  code: string;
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
  return { in: names.join("."), code };
}
