import path from "node:path";
import type { Rule } from "eslint";
import type ts from "typescript";
import { analysisOf } from "./analysis.js";
import { corruptingWrite } from "./corruption.js";
import { wideningFlowsIn } from "./flows.js";
import { isHandedOver } from "./handover.js";
import { suggestionsFor } from "./suggestions.js";

interface ParserServices {
  program?: ts.Program | null;
  esTreeNodeToTSNodeMap: { get(node: unknown): ts.SourceFile };
}

const NEEDS_TYPES =
  "no-unsafe-array-widening needs type information. Use typescript-eslint's parser, and set " +
  "languageOptions.parserOptions.projectService to true: https://typescript-eslint.io/getting-started/typed-linting";

export const noUnsafeArrayWidening: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow viewing a mutable array as a wider mutable array that can corrupt it" },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { report: { enum: ["written", "all"] } }, additionalProperties: false }],
    messages: {
      corrupted:
        "An array of `{{from}}` is used as a mutable array of `{{to}}`, and {{place}} writes a value that `{{from}}` does not allow.",
      widened:
        "An array of `{{from}}` is used as a mutable array of `{{to}}`, through which other values could be written.",
      makeReadonly: "Make the target `readonly`.",
      passCopy: "Pass a copy.",
    },
  },

  create(context) {
    const { sourceCode } = context;
    const services = sourceCode.parserServices as ParserServices | undefined;
    if (!services?.program) throw new Error(NEEDS_TYPES);
    const { program } = services;
    const reportsAll = (context.options[0] as { report?: string } | undefined)?.report === "all";

    const placeOf = (node: ts.Node): string => {
      const file = node.getSourceFile();
      const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
      return `${path.relative(context.cwd, file.fileName).replaceAll(path.sep, "/")}:${line}`;
    };

    return {
      Program(root) {
        const analysis = analysisOf(program);
        for (const { flow, source, widening } of wideningFlowsIn(services.esTreeNodeToTSNodeMap.get(root), analysis)) {
          const write = isHandedOver(source, analysis) ? undefined : corruptingWrite(flow, widening, analysis);
          if (!write && !reportsAll) continue;
          const types = { from: analysis.arrays.describe(widening.from), to: analysis.arrays.describe(widening.to) };
          context.report({
            loc: { start: sourceCode.getLocFromIndex(source.getStart()), end: sourceCode.getLocFromIndex(source.end) },
            messageId: write ? "corrupted" : "widened",
            data: write ? { ...types, place: placeOf(write.node) } : types,
            suggest: suggestionsFor(flow, source, analysis),
          });
        }
      },
    };
  },
};
