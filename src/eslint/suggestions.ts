import type { AST, Rule } from "eslint";
import type { Analysis } from "../widening/analysis.js";
import type { Widening } from "../widening/edges.js";
import { copyable, tightenable } from "../widening/remedies.js";
import { is, type Node, operandOf } from "../widening/syntax.js";

/** Suggestions only, never fixes: a copy changes behaviour. */
export function suggestionsFor(
  widening: Widening,
  rangeOf: (node: Node) => AST.Range,
  analysis: Analysis,
): Rule.SuggestionReportDescriptor[] {
  const suggestions: Rule.SuggestionReportDescriptor[] = [];
  const annotation = tightenable(widening, analysis);
  if (annotation) {
    const prefix = is(annotation, "TypeReference") ? "Readonly" : "readonly ";
    suggestions.push({
      messageId: "makeReadonly",
      fix: (fixer) => fixer.insertTextBeforeRange(rangeOf(annotation), prefix),
    });
  }
  const copied = copyable(widening, analysis);
  if (copied) {
    const key = is(copied.parent, "ShorthandPropertyAssignment") ? `${copied.getText()}: ` : "";
    const inner = is(copied, "JsxExpression") ? operandOf(copied) : copied;
    suggestions.push({
      messageId: "passCopy",
      fix: (fixer) => fixer.replaceTextRange(rangeOf(inner), `${key}[...${inner.getText()}]`),
    });
  }
  return suggestions;
}
