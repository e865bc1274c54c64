// What the syntax round a use of a value says about it.
import type * as ESTree from "estree";
import { valueOf } from "./constants.js";
import {
  globalNameOf,
  isJsFunction,
  type JsFunction,
  type JsNode,
  keyNameOf,
  memberNameOf,
  variableOf,
} from "./script.js";

export const functionAround = ({ parent }: JsNode): JsFunction | undefined =>
  parent && (isJsFunction(parent) ? parent : functionAround(parent));

export const isTarget = (node: JsNode): boolean => {
  const { parent } = node;
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  if (parent.type === "Property") return parent.value === node && parent.parent.type === "ObjectPattern";
  if (/^(Assignment(Expression|Pattern)|For(In|Of)Statement)$/.test(parent.type))
    return (parent as ESTree.AssignmentPattern).left === node;
  return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
};

/** Whether a use of a name runs only where `typeof` has found a primitive in it. */
export function isPrimitiveAt(use: JsNode): boolean {
  const shows = (test: ESTree.Node): boolean => {
    if (test.type === "LogicalExpression")
      return test.operator === "&&" ? shows(test.left) || shows(test.right) : shows(test.left) && shows(test.right);
    const sides = test.type === "BinaryExpression" && /^===?$/.test(test.operator) ? [test.left, test.right] : [];
    const asks = (side: ESTree.Node): boolean =>
      side.type === "UnaryExpression" && side.operator === "typeof" && variableOf(side.argument) === variableOf(use);
    return sides.some(asks) && sides.some((side) => /^(string|number|boolean)$/.test(keyNameOf(side, true) ?? ""));
  };
  if (variableOf(use)!.references.some((each) => each.isWrite())) return false;
  for (let each = use; each.parent; each = each.parent)
    if ("consequent" in each.parent && each.parent.consequent === each && shows(each.parent.test!)) return true;
  return false;
}

/** As `[].slice` or `Object.prototype.toString`. */
export function isStandardMethod(method: ESTree.Node): boolean {
  const owner = method.type === "MemberExpression" ? valueOf(method.object) : undefined;
  if (owner?.type === "ObjectExpression") return owner.properties.length === 0;
  if (owner?.type !== "MemberExpression") return owner?.type === "ArrayExpression";
  return memberNameOf(owner) === "prototype" && /^(Array|Object)$/.test(globalNameOf(owner.object) ?? "");
}
