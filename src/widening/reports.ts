import path from "node:path";
import type ts from "typescript";
import { falseAccumulatorsIn } from "./accumulators.js";
import { type Analysis, analysisOf } from "./analysis.js";
import { corruptionsIn } from "./corruption.js";
import type { Widening } from "./edges.js";
import { wideningsIn } from "./flows.js";
import { narrowParametersIn } from "./narrow-parameters.js";
import type { TypedProgram } from "./program.js";
import { addTo, memoized, type Node } from "./syntax.js";
import type { Collection } from "./types.js";

export const MESSAGES = {
  corrupted:
    "An array of `{{from}}` is used as a mutable array of `{{to}}`, and {{place}} writes a value that `{{from}}` does not allow.",
  widened:
    "An array of `{{from}}` is used as a mutable array of `{{to}}`, through which other values could be written.",
  reshaped: "The tuple `{{from}}` is used as a mutable array of `{{to}}`, and {{place}} {{damage}} it.",
  corruptedCollection: "A `{{from}}` is used as a `{{to}}`, and {{place}} writes what `{{from}}` does not allow.",
  widenedCollection: "A `{{from}}` is used as a `{{to}}`, through which other values could be written.",
  narrowParameter:
    "This parameter is a `{{from}}` where callers see a `{{to}}`, and {{place}} passes what `{{from}}` does not allow.",
  falseAccumulator:
    "The accumulator is typed `{{from}}` after the seed, but the callback can return `{{to}}`, and this use relies on `{{from}}`. " +
    "Write `{{method}}<{{to}}>(...)`, and handle the other values.",
};

export interface Report {
  node: Node;
  messageId: keyof typeof MESSAGES;
  data: Record<string, string>;
  /** The write, or the call, that does the harm. */
  cause?: Node;
  widening?: Widening;
  /** Set for a map or a set. */
  isCollection?: boolean;
}

export interface Selection {
  /** Every widening, also where nothing is written through it. */
  all: boolean;
  /** Maps and sets too. */
  collections: boolean;
  /** Paths in messages are relative to this. */
  cwd: string;
}

const SUPPRESSION = /(\/\/|\/\*)\s*strict-array-lib-ignore\b/;

export function positionOf(node: Node): { line: number; column: number } {
  const { line, character } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  return { line: line + 1, column: character + 1 };
}

export const shownPath = (node: Node, cwd: string): string =>
  path.relative(cwd, node.getSourceFile().fileName).replaceAll(path.sep, "/");

export const messageOf = ({ messageId, data }: Report): string =>
  MESSAGES[messageId].replace(/\{\{(\w+)\}\}/g, (_, name: string) => data[name]!);

const typesOf = (narrow: Collection, wide: Collection, { types }: Analysis): Pick<Report, "data" | "isCollection"> => ({
  data: { from: types.describe(narrow), to: types.describe(wide) },
  isCollection: narrow.kind !== "array",
});

/** The reports that take the whole program to find, by file. */
const provenIn = memoized((analysis: Analysis): { byFile: Map<Node, Report[]>; unfinished: Node[] } => {
  const { corruptions, unfinished } = corruptionsIn(analysis);
  const byFile = new Map<Node, Report[]>();
  const add = (report: Report): void => addTo(byFile, report.node.getSourceFile(), report);
  for (const widening of corruptions) {
    const { node, narrow, wide, write, damage } = widening;
    const { data, isCollection } = typesOf(narrow, wide, analysis);
    const messageId = isCollection ? "corruptedCollection" : damage === "writes" ? "corrupted" : "reshaped";
    add({ node, messageId, data: { ...data, damage }, cause: write, widening, isCollection });
  }
  for (const { node, seed, whole, method } of falseAccumulatorsIn(analysis)) {
    add({ node, messageId: "falseAccumulator", data: { from: seed, to: whole, method } });
  }
  return { byFile, unfinished };
});

/** The writes that could be reached in more ways than were followed. */
export const unfinishedWritesIn = (program: TypedProgram): Node[] => provenIn(analysisOf(program)).unfinished;

export function reportsIn(file: ts.SourceFile, program: TypedProgram, { all, collections, cwd }: Selection): Report[] {
  const analysis = analysisOf(program);
  const proven = provenIn(analysis).byFile.get(file) ?? [];
  const parameters = narrowParametersIn(file, analysis).map(({ node, narrow, wide, call }): Report => {
    const data = { from: program.print(narrow.type), to: program.print(wide.type) };
    return { node, messageId: "narrowParameter", data, cause: call, isCollection: narrow.kind !== "array" };
  });
  const harmless = (all ? wideningsIn(file, analysis) : [])
    .filter((widening) => !proven.some(({ node }) => node === widening.node))
    .map((widening): Report => {
      const { data, isCollection } = typesOf(widening.narrow, widening.wide, analysis);
      return {
        node: widening.node,
        messageId: isCollection ? "widenedCollection" : "widened",
        data,
        widening,
        isCollection,
      };
    });
  const reports = [...proven, ...parameters, ...harmless].filter(({ isCollection }) => collections || !isCollection);
  return withoutSuppressed(
    reports.sort((left, right) => left.node.pos - right.node.pos),
    file,
  ).map((report) => {
    const place = report.cause && `${shownPath(report.cause, cwd)}:${positionOf(report.cause).line}`;
    return place ? { ...report, data: { ...report.data, place } } : report;
  });
}

/** A comment takes away the first report of its own line, or of the next if it stands alone. */
function withoutSuppressed(reports: Report[], file: ts.SourceFile): Report[] {
  if (reports.length === 0 || !SUPPRESSION.test(file.text)) return reports;
  const suppressed = file.text.split(/\r\n|[\r\n\u2028\u2029]/).flatMap((text, at) => {
    const before = SUPPRESSION.test(text) ? text.slice(0, text.search(SUPPRESSION)) : undefined;
    return before === undefined ? [] : at + (/^[\s{]*$/.test(before) ? 2 : 1);
  });
  return reports.filter(({ node }) => {
    const at = suppressed.indexOf(positionOf(node).line);
    if (at >= 0) suppressed.splice(at, 1);
    return at < 0;
  });
}
