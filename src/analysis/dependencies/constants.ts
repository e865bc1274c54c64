import type * as ESTree from "estree";
import { type JsNode, variableOf } from "./script.js";

/** The one definition of a variable that nothing assigns again. */
function constantOf(name: ESTree.Node): JsNode | undefined {
  const { defs = [], references = [] } = variableOf(name) ?? {};
  const isAssigned = references.some((each) => each.isWrite() && !each.init);
  return defs.length === 1 && defs[0]!.type !== "Parameter" && !isAssigned ? (defs[0]!.node as JsNode) : undefined;
}

/** The expression or the declaration that an expression stands for, through constants. */
export function valueOf(node: ESTree.Node): ESTree.Node {
  if (node.type === "SequenceExpression") return valueOf(node.expressions.at(-1)!);
  if (node.type === "AssignmentExpression" && node.operator === "=") return valueOf(node.right);
  const defined = constantOf(node);
  if (defined?.type !== "VariableDeclarator") return defined ?? node;
  // An earlier place rules a cycle out.
  const isPlain = defined.id.type === "Identifier" && defined.init;
  return isPlain && (defined.init!.type !== "Identifier" || defined.range![1] <= node.range![0])
    ? valueOf(defined.init!)
    : node;
}
