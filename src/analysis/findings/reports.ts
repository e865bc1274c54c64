// Which findings of a file are shown, and in what words. The command and the rule share this.
import path from "node:path";
import type ts from "typescript";
import { covers, type Ignore, ignoresIn } from "../syntax/ignores.js";
import { type Node, positionAt } from "../syntax/nodes.js";
import type { Finding } from "./finding.js";
import { messageFor } from "./messages.js";

/** The mildest verdict that is reported: corrupts, undecided or safe. */
export type Level = "written" | "undecided" | "all";

export interface Selection {
  level: Level;
  /** Maps and sets too. */
  collections: boolean;
  /** Paths in messages are relative to this. */
  cwd: string;
}

export interface Report {
  finding: Finding;
  messageId: string;
  template: string;
  data: Record<string, string>;
  /** Where every widening is listed: a sentence that tells the verdicts apart. */
  verdictNote?: string | undefined;
}

export interface Outcome {
  reports: Report[];
  /** Each undecided finding, whether or not it is also a report. */
  undecided: Report[];
  safe: Finding[];
  /** The offsets of the ignore comments that do suppress something, and of those that do not. */
  usedIgnores: number[];
  unusedIgnores: number[];
}

export const shownPath = (node: Node, cwd: string): string =>
  path.relative(cwd, node.getSourceFile().fileName).replaceAll(path.sep, "/");

function reportOf(finding: Finding, listsAll: boolean, cwd: string): Report {
  const { judgement } = finding;
  const data: Record<string, string> = { method: "This function", ...finding.describe() };
  const cause = judgement.verdict === "safe" ? undefined : judgement.cause;
  if (cause) data.place = `${shownPath(cause, cwd)}:${positionAt(cause.getSourceFile(), cause.getStart()).line}`;
  if (judgement.verdict === "corrupts") data.damage = judgement.damage;
  if (judgement.verdict === "undecided") data.reason = judgement.reason.text + (cause ? ` (${data.place})` : "");
  const why = judgement.verdict === "undecided" ? `, since ${data.reason}` : "";
  const verdictNote = listsAll ? `Verdict: ${judgement.verdict}${why}.` : undefined;
  const [messageId, template] = messageFor(finding, listsAll);
  return { finding, messageId, template, data, verdictNote };
}

export function outcomeOf(file: ts.SourceFile, findings: Finding[], { level, collections, cwd }: Selection): Outcome {
  const having = (verdict: string, among: Iterable<Finding>): Finding[] =>
    [...among].filter(({ judgement }) => judgement.verdict === verdict);
  const left = new Set(findings.filter(({ kind }) => collections || kind.name !== "collection"));
  // A comment takes away one finding: the first of the worst that it covers.
  const suppresses = (ignore: Ignore): boolean => {
    const covered = [...left].filter(({ node }) => covers(ignore, node));
    const [first] = [
      ...having("corrupts", covered),
      ...having("undecided", covered),
      ...(level === "all" ? covered : []),
    ];
    return first !== undefined && left.delete(first);
  };
  const ignores = ignoresIn(file);
  const used = ignores.filter(suppresses);
  const isReported = ({ judgement: { verdict } }: Finding): boolean =>
    verdict === "corrupts" || level === "all" || (verdict === "undecided" && level === "undecided");
  return {
    reports: [...left].filter(isReported).map((finding) => reportOf(finding, level === "all", cwd)),
    undecided: having("undecided", left).map((finding) => reportOf(finding, false, cwd)),
    safe: having("safe", left),
    usedIgnores: used.map(({ offset }) => offset),
    unusedIgnores: ignores.filter((each) => !used.includes(each)).map(({ offset }) => offset),
  };
}
