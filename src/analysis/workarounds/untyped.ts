import type ts from "typescript";
import { writtenRangeOf } from "../compiler/generated.js";
import type { TypedProgram } from "../compiler/program.js";
import { isAccess, isCall } from "../syntax/expressions.js";
import { is, nameNodeOf, type Node, nodesIn } from "../syntax/nodes.js";

/** Where each value of a file whose type is `any` ends, less one. Values that start together end apart. */
export function untypedOffsetsIn(file: ts.SourceFile, program: TypedProgram): number[] {
  const isValue = (node: Node): boolean =>
    isAccess(node) ||
    isCall(node) ||
    (is(node.parent, "VariableDeclaration", "Parameter", "BindingElement") && nameNodeOf(node.parent) === node);
  const values = nodesIn(file, isValue);
  const types = values.length > 0 ? program.typesOf(values) : [];
  return values
    .filter((_, at) => types[at]!.flags & program.typeFlags.Any)
    .flatMap((node) => writtenRangeOf(file, node.getStart(), node.end)?.[1] ?? [])
    .map((end) => end - 1);
}
