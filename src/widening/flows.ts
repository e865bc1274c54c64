import type ts from "typescript";
import type { Analysis } from "./analysis.js";
import { holdsValue, type Widening } from "./edges.js";
import { isFresh } from "./freshness.js";
import { branchesOf, is, isCall, type Node, nodesIn, operandOf, operatorOf } from "./syntax.js";

/** Every expression in a file that gives a collection, held elsewhere, to a wider mutable type. */
export function wideningsIn(file: ts.SourceFile, analysis: Analysis): Widening[] {
  return nodesIn(
    file,
    (node) => flowsAt(node).length > 0,
    () => false,
  )
    .flatMap(flowsAt)
    .flatMap((flow) => wideningsOf(flow, analysis));
}

function flowsAt(node: Node): readonly Node[] {
  if (is(node, "VariableDeclaration", "Parameter", "PropertyDeclaration"))
    return node.type && node.initializer ? [node.initializer] : [];
  if (is(node, "BindingElement", "PropertyAssignment", "JsxAttribute"))
    return node.initializer ? [node.initializer] : [];
  if (is(node, "BinaryExpression")) {
    const stores = /^(BarBar|QuestionQuestion|AmpersandAmpersand)?EqualsToken$/.test(operatorOf(node));
    return stores && !is(node.left, "ArrayLiteralExpression") ? [node.right] : [];
  }
  if (isCall(node)) return node.arguments ?? [];
  if (is(node, "ArrayLiteralExpression")) return node.elements;
  if (is(node, "ReturnStatement", "YieldExpression")) return operandOf(node) ? [operandOf(node)] : [];
  if (is(node, "ShorthandPropertyAssignment")) return [node.name];
  const body = is(node, "ArrowFunction") ? (node as Node as ts.ArrowFunction).body : undefined;
  return body && !is(body, "Block") ? [body] : [];
}

const sourcesOf = (node: Node): Node[] => branchesOf(node)?.flatMap(sourcesOf) ?? [node];

function wideningsOf(flow: Node, analysis: Analysis): Widening[] {
  const { types, program } = analysis;
  const sources = sourcesOf(flow).filter(holdsValue);
  const context = sources.length > 0 ? program.contextualTypeOf(flow) : undefined;
  const expected = context ? types.settled(context) : [];
  if (types.collectionsAmong(expected).length === 0) return [];
  return sources.flatMap((node) => {
    const place = { node, path: [], frames: [] };
    const declared = types.at(place);
    const [widening] = types.collectionsAmong(declared).flatMap((narrow) => {
      // In a union, `never[]` is the trace of a `[]` fallback.
      if (declared.length > 1 && types.has(narrow.slots[0]!, "Never")) return [];
      const accepting = expected.filter((type) => types.isAssignable(narrow.type, type));
      const wides = types.collectionsAmong(accepting);
      // Through a union, only what every member allows can be written.
      return wides[0] && wides.length === accepting.length && wides.every((wide) => types.isWider(narrow, wide))
        ? { place, node, narrow, wide: wides[0] }
        : [];
    });
    return widening && !isFresh(place, analysis) ? widening : [];
  });
}
