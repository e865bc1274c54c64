import type { AST, Rule } from "eslint";
import type { Program, SourceFile } from "typescript";
import {
  analyse,
  type Analysis,
  classicProgram,
  type IndexCache,
  type Level,
  MESSAGES,
  type Node,
} from "../analysis/analyse.js";
import { compilerBehind } from "./compiler.js";

interface ParserServices {
  program?: Program | null;
  esTreeNodeToTSNodeMap: { get(node: unknown): SourceFile };
  tsNodeToESTreeNodeMap: { get(node: Node): { range: AST.Range } | undefined };
}

const NEEDS_TYPES =
  "no-unsafe-array-widening needs type information. Use typescript-eslint's parser, and set " +
  "languageOptions.parserOptions.projectService to true: https://typescript-eslint.io/getting-started/typed-linting";

interface Options {
  report?: Level;
  collections?: boolean;
  methods?: boolean;
}

// An editor makes a new program for each edit, and keeps the files that did not change.
const indexes: IndexCache = new WeakMap();
const analyses = new WeakMap<Program, Map<boolean, Analysis>>();

function analysisOf(program: Program, file: SourceFile, methods: boolean): Analysis {
  const known = analyses.get(program) ?? analyses.set(program, new Map()).get(program)!;
  if (!known.has(methods))
    known.set(methods, analyse(classicProgram(compilerBehind(file), program), { methods, indexes }));
  return known.get(methods)!;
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
    messages: { ...MESSAGES, makeReadonly: "Make the target `readonly`.", passCopy: "Pass a copy." },
  },

  create(context) {
    const { sourceCode, cwd } = context;
    const services = sourceCode.parserServices as ParserServices | undefined;
    // A component may have no script.
    if (!services?.program && context.filename.endsWith(".vue") && sourceCode.ast.body.length === 0) return {};
    if (!services?.program) throw new Error(NEEDS_TYPES);
    const { program } = services;
    const { report: level = "written", collections = false, methods = false } = (context.options[0] ?? {}) as Options;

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
        const analysis = analysisOf(program, file, methods);
        for (const { finding, messageId, data } of analysis.outcomeIn(file, { level, collections, cwd }).reports) {
          const { node, judgement } = finding;
          const cause = judgement.verdict === "corrupts" ? judgement.cause : undefined;
          const [start, end] = rangeOf(node).map((index) => sourceCode.getLocFromIndex(index));
          context.report({
            loc: { start: start!, end: end! },
            messageId,
            data:
              cause?.getSourceFile() === file
                ? { ...data, place: data.place!.replace(/\d+$/, String(lineOf(cause))) }
                : data,
            // Suggestions only, never fixes: a copy changes behaviour.
            suggest: analysis.suggestionsFor(finding).map(({ kind, node: replaced, text }) => ({
              messageId: kind,
              fix: (fixer) => fixer.replaceTextRange(rangeOf(replaced), text),
            })),
          });
        }
      },
    };
  },
};
