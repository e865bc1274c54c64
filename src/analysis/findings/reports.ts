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
  /** Whether the unused comments are wanted, for which the kinds that are left out must be judged too. */
  findsUnusedIgnores?: boolean | undefined;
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

/** As `src/ids.ts:2`. */
export function shownLine(node: Node, cwd: string): string {
  const file = node.getSourceFile();
  return `${path.relative(cwd, file.fileName).replaceAll(path.sep, "/")}:${positionAt(file, node.getStart()).line}`;
}

function reportOf(finding: Finding, listsAll: boolean, cwd: string): Report {
  const { judgement } = finding;
  const data: Record<string, string> = { method: "This function", ...finding.describe() };
  const cause = judgement.verdict === "safe" ? undefined : judgement.cause;
  if (cause) data.place = shownLine(cause, cwd);
  const { advice } = finding;
  if (advice) data.evidence = advice.evidence ? ` (${shownLine(advice.evidence.node, cwd)})` : "";
  if (judgement.verdict === "corrupts") data.damage = judgement.damage;
  if (judgement.verdict === "undecided") data.reason = judgement.reason.text + (cause ? ` (${data.place})` : "");
  const why = judgement.verdict === "undecided" ? `, since ${data.reason}` : "";
  const verdictNote = listsAll && !advice ? `Verdict: ${judgement.verdict}${why}.` : undefined;
  const [messageId, template] = messageFor(finding, listsAll);
  return { finding, messageId, template, data, verdictNote };
}

/** `leftOut` gives the findings of the kinds that are not wanted. */
export function outcomeOf(
  file: ts.SourceFile,
  findings: Finding[],
  { level, collections, cwd, findsUnusedIgnores }: Selection,
  leftOut: () => Finding[],
): Outcome {
  const having = (verdict: string, among: Iterable<Finding>): Finding[] =>
    [...among].filter(({ judgement }) => judgement.verdict === verdict);
  const left = new Set(findings.filter(({ kind }) => collections || kind.name !== "collection"));
  // A comment takes away one widening, the first of the worst that it covers, and one pitfall.
  const suppressedBy = (ignore: Ignore, among: Iterable<Finding>): Finding[] => {
    const all = [...among].filter(({ node }) => covers(ignore, node));
    const covered = all.filter(({ advice }) => !advice);
    const [first] = [
      ...having("corrupts", covered),
      ...having("undecided", covered),
      ...(level === "all" ? covered : []),
    ];
    return [first ?? [], all.find(({ advice }) => advice) ?? []].flat();
  };
  const ignores = ignoresIn(file);
  const used = ignores.filter((ignore) => suppressedBy(ignore, left).filter((each) => left.delete(each)).length > 0);
  const others = findsUnusedIgnores && used.length < ignores.length ? leftOut() : [];
  used.push(...ignores.filter((ignore) => !used.includes(ignore) && suppressedBy(ignore, others).length > 0));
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
