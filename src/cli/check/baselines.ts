// Which baselines apply to a run, and which of its reports they account for.
import fs from "node:fs";
import path from "node:path";
import type { Scope } from "../config/discovery.js";
import { workspacePackagesIn } from "../config/workspaces.js";
import { Failure } from "../io/failure.js";
import { withLock } from "../io/lock.js";
import { directoriesInRepository } from "../io/packages.js";
import { isFile, portable, shown } from "../io/text-file.js";
import { BASELINE_NAME, readBaseline, type Recorded, VERDICTS, writeBaseline } from "./baseline-file.js";
import type { Entry, Request, Results } from "../worker/protocol.js";
import { isInside, realPathOf } from "../io/selection.js";

const keyOf = ({ file, in: within, code, kind }: Recorded): string => JSON.stringify([file, within, code, kind]);

const recordOf = ({ file, identity, kind, verdict }: Entry): Recorded => ({ file, ...identity!, kind, verdict });

const severityOf = ({ verdict }: Recorded | Entry): number => VERDICTS.indexOf(verdict);

export class Baselines {
  /** By path, those that do not exist yet too. */
  private readonly stored = new Map<string, Recorded[]>();
  /** Those of a workspace, where the run is of one package. Another package may be the cause of an entry. */
  private readonly inherited: string[];

  /** A baseline that is named may lie anywhere. */
  private readonly homes: string[];

  constructor({ homes, configs }: Scope, named: string | undefined, isUpdating: boolean) {
    if (named && !isUpdating && !isFile(named))
      throw new Failure(`the baseline ${named} does not exist: create it with --update-baseline`);
    this.homes = named ? [path.dirname(realPathOf(named))] : homes;
    const beside = (directory: string): string => path.join(directory, BASELINE_NAME);
    // A package that has none of its own uses that of its workspace.
    const ofHomes = homes.map((home) => directoriesInRepository(home).map(beside).find(isFile) ?? beside(home));
    const ofConfigs = configs.map((config) => beside(path.dirname(config))).filter(isFile);
    const files = named ? [path.resolve(named)] : [...ofHomes, ...ofConfigs];
    this.inherited = files.filter(
      (file) => workspacePackagesIn(path.dirname(file)) && !homes.some((home) => isInside(home, file)),
    );
    for (const file of files) this.read(file);
  }

  private read(file: string): void {
    this.stored.set(file, fs.existsSync(file) ? readBaseline(file) : []);
  }

  get files(): string[] {
    return [...this.stored.keys()];
  }

  /** Whether this run would have made the report again, if it were still due. */
  private isJudged({ level, kinds, methods, files }: Request, results: Results): (entry: Recorded) => boolean {
    const judged = new Set(results.files);
    const mildest = ["all", "undecided", "written"].indexOf(level);
    return (entry) =>
      (kinds?.includes(entry.kind) ?? true) &&
      (judged.has(entry.file)
        ? severityOf(entry) >= mildest && (methods || entry.kind !== "method")
        : files.length === 0 && !fs.existsSync(entry.file));
  }

  /**
   * An entry accounts for one report, whose verdict is no worse than was recorded. Each baseline is matched alone, so
   * that a report which two of them hold does not leave an entry over for a new one.
   */
  private match(reports: Entry[]): { fresh: Entry[]; matched: Map<Recorded, Entry> } {
    const matched = new Map<Recorded, Entry>();
    const worstFirst = [...reports].sort((left, right) => severityOf(right) - severityOf(left));
    // An entry that names its callback is tried before one that stands for any.
    const rankOf = (entry: Recorded): number =>
      severityOf(entry) + (entry.callback === undefined ? VERDICTS.length : 0);
    for (const entries of this.stored.values()) {
      const open = new Map<string, Recorded[]>();
      for (const entry of [...entries].sort((left, right) => rankOf(left) - rankOf(right)))
        open.set(keyOf(entry), [...(open.get(keyOf(entry)) ?? []), entry]);
      for (const report of worstFirst) {
        const { callback } = report.identity!;
        const accounts = (each: Recorded): boolean =>
          !matched.has(each) && severityOf(each) >= severityOf(report) && (each.callback ?? callback) === callback;
        const entry = open.get(keyOf(recordOf(report)))?.find(accounts);
        if (entry) matched.set(entry, report);
      }
    }
    const known = new Set(matched.values());
    return { fresh: reports.filter((report) => !known.has(report)), matched };
  }

  /** The reports that are new, and a report for each entry that accounts for nothing. */
  sift(request: Request, results: Results): { fresh: Entry[]; unused: Entry[] } {
    const { fresh, matched } = this.match(results.reports);
    const isJudged = this.isJudged(request, results);
    const unused = [...this.stored].flatMap(([baseline, entries]) => {
      const isStale = (entry: Recorded): boolean =>
        matched.has(entry) ? severityOf(matched.get(entry)!) < severityOf(entry) : isJudged(entry);
      const stale = this.inherited.includes(baseline) ? [] : entries.filter(isStale);
      const lines = stale.length > 0 ? fs.readFileSync(baseline, "utf8").split("\n") : [];
      return stale.map((entry): Entry => {
        const name = portable(entry.file, path.dirname(baseline));
        const start = lines.findIndex((text) => text.includes(JSON.stringify(name)));
        const line =
          Math.max(
            0,
            lines.findIndex((text, at) => at >= start && text.includes(JSON.stringify(entry.code))),
          ) + 1;
        const fault = matched.has(entry) ? "is for a worse verdict than it has now" : "suppresses nothing";
        const message = `The baseline entry for \`${entry.code}\` in ${name} ${fault}.`;
        const place = { file: baseline, line, column: 1, endLine: line, endColumn: 1 };
        return { ...place, kind: "unused-ignore", verdict: "safe", message, cure: "Run check --update-baseline." };
      });
    });
    return { fresh, unused };
  }

  /** Records the reports. Entries for what this run did not look at are kept. Returns the baselines. */
  async update(request: Request, results: Results): Promise<string[]> {
    const isJudged = this.isJudged(request, results);
    const { files } = this;
    const nearestFirst = [...files].sort((left, right) => right.length - left.length);
    const homeOf = (report: Entry): string =>
      nearestFirst.find((each) => isInside(path.dirname(each), report.file)) ?? files[0]!;
    for (const baseline of files) {
      fs.mkdirSync(path.dirname(baseline), { recursive: true });
      await withLock(baseline, () => {
        // Another run may have written it meanwhile.
        this.read(baseline);
        const entries = this.stored.get(baseline)!;
        const { matched } = this.match(results.reports);
        const kept = this.inherited.includes(baseline)
          ? entries
          : entries.filter((entry) => !matched.has(entry) && !isJudged(entry));
        const covered = new Set(kept.map((entry) => matched.get(entry)));
        const added = results.reports.filter((report) => homeOf(report) === baseline && !covered.has(report));
        writeBaseline(baseline, [...kept, ...added.map(recordOf)], this.homes);
      });
    }
    return files.map(shown);
  }
}
