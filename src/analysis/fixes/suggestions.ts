import type { Model } from "../semantic/model.js";
import { is, type Node, operandOf } from "../syntax/nodes.js";
import type { Widening } from "../findings/finding.js";
import { insertionsFor } from "./annotations.js";
import { copyable } from "./copies.js";
import type { Plan } from "./readonly-plan.js";

/** A node, and the text to put in its place. */
export interface Suggestion {
  kind: "makeReadonly" | "passCopy";
  node: Node;
  text: string;
}

/** No compiler confirms a suggestion, so it is made only where one annotation in the same file is all that it takes. */
export function suggestionsFor(widening: Widening, plan: Plan, model: Model): Suggestion[] {
  const suggestions: Suggestion[] = [];
  const [annotation, ...others] = plan.obstacle || plan.unconfirmed.length > 0 ? [] : plan.annotations;
  if (annotation?.getSourceFile() === widening.node.getSourceFile() && others.length === 0) {
    const insertions = insertionsFor(annotation, model).sort((left, right) => right.offset - left.offset);
    const text = insertions.reduce((whole, { offset, text: added }) => {
      const at = offset - annotation.getStart();
      return whole.slice(0, at) + added + whole.slice(at);
    }, annotation.getText());
    suggestions.push({ kind: "makeReadonly", node: annotation, text });
  }
  const copied = copyable(widening, model);
  if (copied) {
    const key = is(copied.parent, "ShorthandPropertyAssignment") ? `${copied.getText()}: ` : "";
    const node = is(copied, "JsxExpression") ? operandOf(copied) : copied;
    suggestions.push({ kind: "passCopy", node, text: `${key}[...${node.getText()}]` });
  }
  return suggestions;
}
