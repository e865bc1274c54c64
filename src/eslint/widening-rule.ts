import type { Rule } from "eslint";
import { type Level, messagesOf, WIDENING_KINDS } from "../analysis/analyse.js";
import { listenerFor } from "./linted-file.js";

interface Options {
  report?: Level;
  collections?: boolean;
  methods?: boolean;
}

export const noUnsafeArrayWidening: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow viewing a mutable array as a wider mutable array that can corrupt it" },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          report: { enum: ["written", "undecided", "all"] },
          collections: { type: "boolean" },
          methods: { type: "boolean" },
        },
        additionalProperties: false,
      },
    ],
    messages: { ...messagesOf(WIDENING_KINDS), makeReadonly: "Make the target `readonly`.", passCopy: "Pass a copy." },
  },

  create(context) {
    const { report: level = "written", collections = false, methods = false } = (context.options[0] ?? {}) as Options;
    return listenerFor("no-unsafe-array-widening", context, { methods }, (linted) => {
      const { file, analysis, rangeOf, locationOf, withLineOf } = linted;
      const { reports } = analysis.outcomeIn(file, { level, collections, cwd: context.cwd });
      for (const { finding, messageId, data } of reports) {
        const { node, judgement } = finding;
        context.report({
          loc: locationOf(node),
          messageId,
          data: judgement.verdict === "corrupts" ? { ...data, place: withLineOf(judgement.cause, data.place!) } : data,
          // Suggestions only, never fixes: a copy changes behaviour.
          suggest: analysis.suggestionsFor(finding).map(({ kind, node: replaced, text }) => ({
            messageId: kind,
            fix: (fixer) => fixer.replaceTextRange(rangeOf(replaced), text),
          })),
        });
      }
    });
  },
};
