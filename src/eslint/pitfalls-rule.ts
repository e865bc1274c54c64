import type { Rule } from "eslint";
import { messagesOf, namesOf, PITFALL_KINDS } from "../analysis/analyse.js";
import { listenerFor } from "./linted-file.js";

const NAMES = namesOf(PITFALL_KINDS);
const KIND_LIST = { type: "array", items: { enum: NAMES }, uniqueItems: true } as const;

const MESSAGES = Object.entries(messagesOf(PITFALL_KINDS)).map(([id, template]) => [id, `${template} {{cure}}`]);

export const noArrayPitfalls: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow common array bugs, such as sorting a list that someone else holds" },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { only: KIND_LIST, skip: KIND_LIST }, additionalProperties: false }],
    messages: { ...(Object.fromEntries(MESSAGES) as Record<string, string>), edit: "{{cure}}" },
  },

  create(context) {
    const { only = NAMES, skip = [] } = (context.options[0] ?? {}) as { only?: string[]; skip?: string[] };
    const kinds = only.filter((name) => !skip.includes(name));
    return listenerFor(
      "no-array-pitfalls",
      context,
      { kinds },
      ({ file, analysis, rangeOf, locationOf, withLineOf }) => {
        const { reports } = analysis.outcomeIn(file, { level: "written", collections: true, cwd: context.cwd });
        for (const { finding, messageId, data } of reports) {
          const { cure, edit, evidence } = finding.advice!;
          const fix = (fixer: Rule.RuleFixer): Rule.Fix => fixer.replaceTextRange(rangeOf(edit!.node), edit!.text);
          context.report({
            loc: locationOf(finding.node),
            messageId,
            data: { ...data, cure, evidence: withLineOf(evidence?.node, data.evidence!) },
            // Never a fix: each edit changes what the code does.
            suggest: edit?.node.getSourceFile() === file ? [{ messageId: "edit", data: { cure }, fix }] : [],
          });
        }
      },
    );
  },
};
