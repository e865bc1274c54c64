// Which baselines apply to a run, and which of its reports they account for.
import fs from "node:fs";
import path from "node:path";
import type { Scope } from "../config/discovery.js";
import { Failure } from "../io/failure.js";
import { directoriesInRepository } from "../io/packages.js";
import { isFile, portable, shown } from "../io/text-file.js";
import { BASELINE_NAME, readBaseline, type Recorded, VERDICTS, writeBaseline } from "./baseline-file.js";
import type { Entry, Request, Results } from "../worker/protocol.js";
import { isInside } from "../io/selection.js";

const keyOf = ({ file, in: within, code, kind }: Recorded): string => JSON.stringify([file, within, code, kind]);

const recordOf = ({ file, identity, kind, verdict }: Entry): Recorded => ({ file, ...identity!, kind, verdict });

const severityOf = ({ verdict }: Recorded | Entry): number => VERDICTS.indexOf(verdict);

export class Baselines {
  /** By path, those that do not exist yet too. */
  private readonly stored = new Map<string, Recorded[]>();

  constructor({ homes, configs }: Scope, named: string | undefined, isUpdating: boolean) {
    if (named && !isUpdating && !isFile(named))
      throw new Failure(`the baseline ${named} does not exist: create it with --update-baseline`);
    const beside = (directory: string): string => path.join(directory, BASELINE_NAME);
    // A package that has none of its own uses that of its workspace.
    const ofHomes = homes.map((home) => directoriesInRepository(home).map(beside).find(isFile) ?? beside(home));
    const ofConfigs = configs.map((config) => beside(path.dirname(config))).filter(isFile);
    for (const file of named ? [path.resolve(named)] : [...ofHomes, ...ofConfigs])
      this.stored.set(file, fs.existsSync(file) ? readBaseline(file) : []);
  }

  /** Whether this run would have made the report again, if it were still due. */
  private isJudged({ level, methods, files }: Request, results: Results): (entry: Recorded) => boolean {
    const judged = new Set(results.files);
    const mildest = ["all", "undecided", "written"].indexOf(level);
    return (entry) =>
      judged.has(entry.file)
        ? severityOf(entry) >= mildest && (methods || entry.kind !== "method")
        : files.length === 0 && !fs.existsSync(entry.file);
  }

  /** An entry accounts for one report, whose verdict is no worse than was recorded. */
  private match(reports: Entry[]): { fresh: Entry[]; matched: Set<Recorded> } {
    const open = new Map<string, Recorded[]>();
    for (const entry of [...this.stored.values()].flat().sort((left, right) => severityOf(left) - severityOf(right)))
      open.set(keyOf(entry), [...(open.get(keyOf(entry)) ?? []), entry]);
    const [known, matched] = [new Set<Entry>(), new Set<Recorded>()];
    for (const report of [...reports].sort((left, right) => severityOf(right) - severityOf(left))) {
      const entry = open
        .get(keyOf(recordOf(report)))
        ?.find((each) => !matched.has(each) && severityOf(each) >= severityOf(report));
      if (!entry) continue;
      matched.add(entry);
      known.add(report);
    }
    return { fresh: reports.filter((report) => !known.has(report)), matched };
  }

  /** The reports that are new, and a report for each entry that accounts for nothing. */
  sift(request: Request, results: Results): { fresh: Entry[]; unused: Entry[] } {
    const { fresh, matched } = this.match(results.reports);
    const isJudged = this.isJudged(request, results);
    const unused = [...this.stored].flatMap(([baseline, entries]) => {
      const stale = entries.filter((entry) => !matched.has(entry) && isJudged(entry));
      const lines = stale.length > 0 ? fs.readFileSync(baseline, "utf8").split("\n") : [];
      return stale.map((entry): Entry => {
        const name = portable(entry.file, path.dirname(baseline));
        const start = lines.findIndex((text) => text.includes(JSON.stringify(name)));
        const line =
          Math.max(
            0,
            lines.findIndex((text, at) => at >= start && text.includes(JSON.stringify(entry.code))),
          ) + 1;
        const message = `The baseline entry for \`${entry.code}\` in ${name} suppresses nothing.`;
        const place = { file: baseline, line, column: 1, endLine: line, endColumn: 1 };
        return { ...place, kind: "unused-ignore", verdict: "safe", message, cure: "Run check --update-baseline." };
      });
    });
    return { fresh, unused };
  }

  /** Records the reports. Entries for what this run did not look at are kept. Returns the baselines. */
  update(request: Request, results: Results): string[] {
    const { matched } = this.match(results.reports);
    const isJudged = this.isJudged(request, results);
    const files = [...this.stored.keys()];
    const nearestFirst = [...files].sort((left, right) => right.length - left.length);
    const homeOf = (report: Entry): string =>
      nearestFirst.find((each) => isInside(path.dirname(each), report.file)) ?? files[0]!;
    for (const [baseline, entries] of this.stored) {
      const kept = entries.filter((entry) => !matched.has(entry) && !isJudged(entry));
      writeBaseline(baseline, [
        ...kept,
        ...results.reports.filter((report) => homeOf(report) === baseline).map(recordOf),
      ]);
    }
    return files.map(shown);
  }
}
