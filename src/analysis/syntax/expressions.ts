import type ts from "typescript";
import { is, keyOf, literalOf, type Node, operandOf, operatorOf } from "./nodes.js";
import { childrenUsedAs, originOf, rowOf } from "./table.js";

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export const isAccess = (node: Node | undefined): node is Access =>
  is(node, "PropertyAccessExpression", "ElementAccessExpression");

export const isCall = (node: Node | undefined): node is ts.CallExpression | ts.NewExpression =>
  is(node, "CallExpression", "NewExpression");

/** A call, a `new`, a JSX tag or a tagged template. */
export const isCallLike = (node: Node | undefined): boolean => node !== undefined && originOf(node) === "call";

export const isSpread = (node: Node): boolean => is(node, "SpreadElement", "SpreadAssignment", "JsxSpreadAttribute");

export const isJsxTag = (node: Node | undefined): node is ts.JsxOpeningLikeElement =>
  is(node, "JsxOpeningElement", "JsxSelfClosingElement");

export const isThis = (node: Node | undefined): boolean => is(node, "ThisKeyword", "SuperKeyword");

/** The name of the property that is accessed, unless it is computed. */
export const accessedName = (access: Access): string | undefined =>
  is(access, "PropertyAccessExpression") ? keyOf(access.name) : literalOf(access.argumentExpression);

/** The node whose symbol is the property. */
export const accessedKey = (access: Access): Node =>
  is(access, "PropertyAccessExpression") ? access.name : access.argumentExpression;

/** A cast, in TypeScript or in JSDoc. `as const` is none. */
export function isCast(node: Node | undefined): boolean {
  if (is(node, "AsExpression", "TypeAssertionExpression")) {
    const { type } = node as ts.AsExpression;
    return !is(type, "TypeReference") || keyOf(type.typeName) !== "const";
  }
  if (!is(node, "ParenthesizedExpression")) return false;
  const { fileName, text } = node.getSourceFile();
  return /\.[cm]?jsx?$/.test(fileName) && /@type\s*\{(?!const\})/.test(text.slice(node.pos, operandOf(node).pos));
}

/** Syntax that hands on the one value inside it. */
export const isWrapper = (node: Node | undefined): boolean =>
  node !== undefined && rowOf(node)[1]?.expression === "passed" && operandOf(node) !== undefined;

export function unwrapped(node: Node): Node {
  while (isWrapper(node)) node = operandOf(node);
  return node;
}

export function wrapped(node: Node): Node {
  while (isWrapper(node.parent) && operandOf(node.parent) === node) node = node.parent;
  return node;
}

/** `=`, `||=`, `&&=` or `??=`. */
export const isAssignment = (node: Node | undefined): node is ts.BinaryExpression =>
  /^(BarBar|QuestionQuestion|AmpersandAmpersand)?EqualsToken$/.test(operatorOf(node));

/** `+=`, `++` and the like, which store a result of arithmetic. */
export const isUpdate = (node: Node | undefined): boolean =>
  /^(PlusPlus|MinusMinus|(Plus|Minus|Asterisk\w*|Slash|Percent|Bar|Ampersand|Caret|LessThanLessThan|GreaterThanGreater\w*)Equals)Token$/.test(
    operatorOf(node),
  );

/** The operands whose value a wrapper, or a conditional, logical, comma or assignment expression may have. */
export function branchesOf(node: Node): Node[] | undefined {
  const branches = originOf(node) === "passed" ? childrenUsedAs(node, ["passed", "assigned"]) : [];
  return branches.length > 0 ? branches : undefined;
}

/** `a.b.c` as its root `a` and the text `.b.c`. `undefined` if a key is computed. */
export function chainOf(node: Node): { root: Node; keys: string } | undefined {
  let [root, keys] = [unwrapped(node), ""];
  for (; isAccess(root); root = unwrapped(root.expression)) {
    const name = accessedName(root);
    if (name === undefined) return undefined;
    keys = `.${name}${keys}`;
  }
  return { root, keys };
}

export const isUndefined = (node: Node): boolean =>
  (is(node, "Identifier") && node.text === "undefined") || is(node, "VoidExpression");

/** `import()` or `require()`. */
export const isModuleCall = (node: Node): boolean =>
  is(node, "CallExpression") && (is(node.expression, "ImportKeyword") || keyOf(node.expression) === "require");
