import type { AST, Rule } from "eslint";
import type { Program, SourceFile } from "typescript";
import { analysisOf } from "../widening/analysis.js";
import { classicProgram } from "../widening/classic.js";
import { MESSAGES, reportsIn } from "../widening/reports.js";
import { memoized, type Node } from "../widening/syntax.js";
import { ts } from "./compiler.js";
import { suggestionsFor } from "./suggestions.js";

interface ParserServices {
  program?: Program | null;
  esTreeNodeToTSNodeMap: { get(node: unknown): SourceFile };
  tsNodeToESTreeNodeMap: { get(node: Node): { range: AST.Range } | undefined };
}

const NEEDS_TYPES =
  "no-unsafe-array-widening needs type information. Use typescript-eslint's parser, and set " +
  "languageOptions.parserOptions.projectService to true: https://typescript-eslint.io/getting-started/typed-linting";

const typedProgramOf = memoized((program: Program) => classicProgram(ts, program));

export const noUnsafeArrayWidening: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow viewing a mutable array as a wider mutable array that can corrupt it" },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: { report: { enum: ["written", "all"] }, collections: { type: "boolean" } },
        additionalProperties: false,
      },
    ],
    messages: { ...MESSAGES, makeReadonly: "Make the target `readonly`.", passCopy: "Pass a copy." },
  },

  create(context) {
    const { sourceCode, cwd } = context;
    const services = sourceCode.parserServices as ParserServices | undefined;
    // A component may have no script.
    if (!services?.program && context.filename.endsWith(".vue") && sourceCode.ast.body.length === 0) return {};
    if (!services?.program) throw new Error(NEEDS_TYPES);
    const program = typedProgramOf(services.program);
    const { report, collections = false } = (context.options[0] ?? {}) as { report?: string; collections?: boolean };

    /** In a `.vue` file the compiler sees the script alone, so positions come from ESLint's own nodes. */
    const rangeOf = (node: Node): AST.Range => {
      for (let each = node; each.parent; each = each.parent) {
        const mapped = services.tsNodeToESTreeNodeMap.get(each);
        const start = mapped && mapped.range[0] + node.getStart() - each.getStart();
        if (start !== undefined && sourceCode.text.startsWith(node.getText(), start))
          return [start, start + node.getWidth()];
      }
      return [node.getStart(), node.end];
    };
    const lineOf = (node: Node): number => sourceCode.getLocFromIndex(rangeOf(node)[0]).line;

    return {
      Program(root) {
        const file = services.esTreeNodeToTSNodeMap.get(root);
        for (const { node, messageId, data, cause, widening } of reportsIn(file, program, {
          all: report === "all",
          collections,
          cwd,
        })) {
          const [start, end] = rangeOf(node).map((index) => sourceCode.getLocFromIndex(index));
          context.report({
            loc: { start: start!, end: end! },
            messageId,
            data:
              cause?.getSourceFile() === file
                ? { ...data, place: data.place!.replace(/\d+$/, String(lineOf(cause))) }
                : data,
            suggest: widening ? suggestionsFor(widening, rangeOf, analysisOf(program)) : [],
          });
        }
      },
    };
  },
};
