import type { Model } from "../semantic/model.js";
import { is, type Node, operandOf } from "../syntax/nodes.js";
import type { Widening } from "../findings/finding.js";
import { copyable, tightenable } from "./remedies.js";

/** A node, and the text to put in its place. */
export interface Suggestion {
  kind: "makeReadonly" | "passCopy";
  node: Node;
  text: string;
}

export function suggestionsFor(widening: Widening, model: Model): Suggestion[] {
  const suggestions: Suggestion[] = [];
  const annotation = tightenable(widening, model);
  if (annotation) {
    const prefix = is(annotation, "TypeReference") ? "Readonly" : "readonly ";
    suggestions.push({ kind: "makeReadonly", node: annotation, text: prefix + annotation.getText() });
  }
  const copied = copyable(widening, model);
  if (copied) {
    const key = is(copied.parent, "ShorthandPropertyAssignment") ? `${copied.getText()}: ` : "";
    const node = is(copied, "JsxExpression") ? operandOf(copied) : copied;
    suggestions.push({ kind: "passCopy", node, text: `${key}[...${node.getText()}]` });
  }
  return suggestions;
}
