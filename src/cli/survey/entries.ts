// Turns reports, which hold nodes, into plain data.
import path from "node:path";
import type ts from "typescript";
import { type Analysis, filledIn, type Node, positionAt, type Report, writtenRangeOf } from "../../analysis/analyse.js";
import type { Entry, Place } from "../worker/protocol.js";

const LONGEST_TYPE = 48;

export function placeAt(file: ts.SourceFile, from: number, to: number): Place {
  const [start, end] = writtenRangeOf(file, from, to) ?? [from, from];
  const { line: endLine, column: endColumn } = positionAt(file, end);
  return { file: path.resolve(file.fileName), ...positionAt(file, start), endLine, endColumn };
}

const placeOf = (node: Node): Place => placeAt(node.getSourceFile(), node.getStart(), node.end);

const shortened = (type = ""): string =>
  type.length > LONGEST_TYPE ? `${type.slice(0, LONGEST_TYPE - 15)} … ${type.slice(-12)}` : type;

/** `withStory` adds what only a report needs. */
export function entryOf(
  { finding, template, data, verdictNote }: Report,
  analysis: Analysis,
  withStory: boolean,
): Entry {
  const { judgement, kind, node, advice } = finding;
  const cause = judgement.verdict === "safe" || advice ? undefined : judgement.cause;
  const story = withStory ? analysis.storyOf(finding, process.cwd()) : undefined;
  const note = verdictNote ? ` ${verdictNote}` : "";
  return {
    ...placeOf(node),
    kind: kind.name,
    verdict: judgement.verdict,
    message: filledIn(template, data) + note,
    brief: filledIn(template, { ...data, from: shortened(data.from), to: shortened(data.to) }) + note,
    reason: judgement.verdict === "undecided" ? judgement.reason.text : undefined,
    cause: judgement.verdict === "undecided" ? judgement.reason.code : undefined,
    declared: story?.declared && placeOf(story.declared),
    written: cause && placeOf(cause),
    evidence: advice?.evidence && { ...placeOf(advice.evidence.node), label: advice.evidence.label },
    cure: story?.cure,
    identity: story?.identity,
  };
}
