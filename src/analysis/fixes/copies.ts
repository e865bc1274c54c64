import type { Widening } from "../findings/finding.js";
import type { Model } from "../semantic/model.js";
import { wrapped } from "../syntax/expressions.js";
import { is, type Node } from "../syntax/nodes.js";

/** The expression to spread into a copy, where a copy would compile. */
export function copyable({ path, node, narrow, wide, argument }: Widening, { types }: Model): Node | undefined {
  const copied = wrapped(node);
  const isPlain = wide.isTuple || types.standardName(wide.type) === "Array";
  if (path.length > 0 || argument !== undefined || is(node, "PropertyDeclaration", "Parameter", "GetAccessor"))
    return undefined;
  // Spreading a promise, or a value that may be missing, would throw.
  const members = types.membersOf(types.of(copied));
  const isArray = types.collectionsAmong([...members]).length === members.length;
  return narrow.kind === "array" && isPlain && isArray ? copied : undefined;
}
