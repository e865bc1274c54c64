import path from "node:path";
import type ts from "typescript";
import { type Analysis, type Finding, type Outcome, type Verdict, writtenTextOf } from "../../analysis/analyse.js";
import type { Entry, Place, Results } from "../worker/protocol.js";
import { entryOf, placeAt } from "./entries.js";

const SEVERITY: Verdict[] = ["safe", "undecided", "corrupts"];

interface Judged {
  verdict: Verdict;
  report?: Entry | undefined;
  undecided?: Entry | undefined;
  unresolved?: string | undefined;
}

export const byPlace = (left: Place, right: Place): number =>
  left.file.localeCompare(right.file, "en") || left.line - right.line || left.column - right.column;

/** What all projects add up to. A file may be in several, and each widening keeps its worst verdict. */
export class Tally {
  readonly files = new Set<string>();
  readonly sources = new Set<string>();
  readonly read = new Set<string>();
  readonly compilers = new Set<string>();
  private readonly unchecked = new Map<string, Set<string>>();
  private readonly judged = new Map<string, Judged>();
  private readonly ignores = new Map<string, Place | "used">();

  skip(reason: string, name: string): void {
    this.unchecked.set(reason, (this.unchecked.get(reason) ?? new Set<string>()).add(name));
  }

  add(
    file: ts.SourceFile,
    { reports, undecided, safe, usedIgnores, unusedIgnores }: Outcome,
    analysis: Analysis,
  ): void {
    this.files.add(path.resolve(file.fileName));
    const own = new Map<Finding, Judged>();
    const judgedAs = (finding: Finding): Judged => {
      const { judgement } = finding;
      const unresolved = judgement.verdict === "undecided" ? judgement.unresolved : undefined;
      return own.get(finding) ?? own.set(finding, { verdict: judgement.verdict, unresolved }).get(finding)!;
    };
    safe.forEach(judgedAs);
    for (const each of undecided) judgedAs(each.finding).undecided = entryOf(each, analysis, false);
    for (const each of reports) judgedAs(each.finding).report = entryOf(each, analysis, true);
    for (const [{ node, kind }, judged] of own) {
      const key = [file.fileName, node.getStart(), node.end, kind.name].join();
      const earlier = this.judged.get(key);
      if (!earlier || SEVERITY.indexOf(judged.verdict) > SEVERITY.indexOf(earlier.verdict))
        this.judged.set(key, judged);
    }
    for (const offset of usedIgnores) this.ignores.set(`${file.fileName},${offset}`, "used");
    for (const offset of unusedIgnores.filter((each) => !this.ignores.has(`${file.fileName},${each}`))) {
      const written = writtenTextOf(file);
      const { length } = /.*?-ignore/s.exec((offset < written.length ? written : file.text).slice(offset))![0];
      this.ignores.set(`${file.fileName},${offset}`, placeAt(file, offset, offset + length));
    }
  }

  results(): Results {
    const all = [...this.judged.values()];
    for (const { unresolved } of all) if (unresolved) this.skip("these imports do not resolve", unresolved);
    return {
      reports: all.flatMap(({ report }) => report ?? []).sort(byPlace),
      undecided: all.flatMap(({ undecided }) => undecided ?? []).sort(byPlace),
      safe: all.filter(({ verdict }) => verdict === "safe").length,
      unusedIgnores: [...this.ignores.values()].filter((each) => each !== "used"),
      files: [...this.files],
      sources: [...this.sources],
      read: [...this.read],
      compilers: [...this.compilers],
      unchecked: [...this.unchecked].map(([reason, names]) => ({ reason, names: [...names].sort() })),
    };
  }
}
