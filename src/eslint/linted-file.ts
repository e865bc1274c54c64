// One file, as a rule that needs types sees it.
import type { AST, Rule } from "eslint";
import type { Program, SourceFile } from "typescript";
import {
  analyse,
  type Analysis,
  type AnalysisOptions,
  classicProgram,
  type IndexCache,
  type Node,
} from "../analysis/analyse.js";
import { compilerBehind } from "./compiler.js";

interface ParserServices {
  program?: Program | null;
  esTreeNodeToTSNodeMap: { get(node: unknown): SourceFile };
  tsNodeToESTreeNodeMap: { get(node: Node): { range: AST.Range } | undefined };
}

export interface LintedFile {
  file: SourceFile;
  analysis: Analysis;
  rangeOf(node: Node): AST.Range;
  locationOf(node: Node): AST.SourceLocation;
  /** A text that names the line of a node, with the line as ESLint counts it. */
  withLineOf(node: Node | undefined, text: string): string;
}

const NEEDS_TYPES =
  "needs type information. Use typescript-eslint's parser, and set " +
  "languageOptions.parserOptions.projectService to true: https://typescript-eslint.io/getting-started/typed-linting";

// An editor makes a new program for each edit, and keeps the files that did not change.
const indexes: IndexCache = new WeakMap();
const analyses = new WeakMap<Program, Map<string, Analysis>>();

function analysisOf(program: Program, file: SourceFile, options: AnalysisOptions): Analysis {
  const known = analyses.get(program) ?? analyses.set(program, new Map()).get(program)!;
  const key = JSON.stringify(options);
  if (!known.has(key)) known.set(key, analyse(classicProgram(compilerBehind(file), program), { ...options, indexes }));
  return known.get(key)!;
}

export function listenerFor(
  rule: string,
  { sourceCode, filename }: Rule.RuleContext,
  options: AnalysisOptions,
  lint: (linted: LintedFile) => void,
): Rule.RuleListener {
  const services = sourceCode.parserServices as ParserServices | undefined;
  // A component may have no script.
  if (!services?.program && filename.endsWith(".vue") && sourceCode.ast.body.length === 0) return {};
  if (!services?.program) throw new Error(`${rule} ${NEEDS_TYPES}`);
  const { program } = services;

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
  const locationOf = (node: Node): AST.SourceLocation => {
    const [start, end] = rangeOf(node).map((index) => sourceCode.getLocFromIndex(index));
    return { start: start!, end: end! };
  };
  return {
    Program(root) {
      const file = services.esTreeNodeToTSNodeMap.get(root);
      const withLineOf = (node: Node | undefined, text: string): string =>
        node?.getSourceFile() === file ? text.replace(/\d+(?=\)?$)/, String(locationOf(node).start.line)) : text;
      lint({ file, analysis: analysisOf(program, file, options), rangeOf, locationOf, withLineOf });
    },
  };
}
