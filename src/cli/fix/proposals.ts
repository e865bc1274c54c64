import {
  type Analysis,
  copiedRangeOf,
  type Finding,
  isSeenElsewhere,
  type Node,
  positionAt,
  writtenTextOf,
} from "../../analysis/analyse.js";
import type { Proposal } from "../edits/proposal.js";

/** The edits that fix one report. */
export interface Fix extends Proposal {
  /** The annotations that it makes read-only, by their place. The line is set for a parameter of a function without source. */
  annotations: Map<string, { file: string; line: number | undefined }>;
}

/** Of two types that start together, the outer one opens first, and it has no parenthesis. */
const ORDER = [">", ")", "readonly ", "(readonly ", "Readonly<", "Readonly"];

/** Notes the text of each file that it edits in `texts`. Gives the reason where there is no fix. */
export function fixFor(finding: Finding, analysis: Analysis, texts: Map<string, string>): Fix | string {
  if (finding.advice) return "the edit for a pitfall changes what the code does, so it is yours to make";
  const plan = analysis.readonlyPlanFor(finding);
  if (!plan || plan.obstacle) return plan?.obstacle ?? "readonly does not help with this kind of report";
  const isExported = [...plan.annotations, ...plan.touched].some(isSeenElsewhere);
  const fix: Fix = { replacements: [], annotations: new Map(), touched: new Map(), isExported };
  for (const annotation of plan.annotations) {
    const source = annotation.getSourceFile();
    const { fileName: file } = source;
    const copied = copiedRangeOf(source, annotation.getStart(), annotation.end);
    if (!copied) return "the type stands in code that is generated for a component";
    texts.set(file, writtenTextOf(source));
    const line = plan.unconfirmed.includes(annotation) ? positionAt(source, annotation.getStart()).line : undefined;
    fix.annotations.set(`${file} ${annotation.getStart()} ${annotation.end}`, { file, line });
    for (const { offset, text: added } of analysis.insertionsFor(annotation)) {
      // The width tells apart two equal insertions for types that start or end together.
      const rank = ORDER.indexOf(added) + 1 / (2 + annotation.end - annotation.getStart());
      const start = offset + copied[0] - annotation.getStart();
      fix.replacements.push({ file, start, end: start, text: added, rank });
    }
  }
  for (const node of plan.touched) {
    const file = node.getSourceFile();
    const lines = fix.touched.get(file.fileName) ?? new Set();
    // The compiler may place an error at the start of the statement round a node.
    for (let each: Node = node, up = 0; each.parent && up < 3; each = each.parent, up++)
      if (up === 0 || !("statements" in each || "members" in each)) lines.add(positionAt(file, each.getStart()).line);
      else break;
    fix.touched.set(file.fileName, lines);
  }
  return fix;
}
