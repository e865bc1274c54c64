import path from "node:path";
import { Baselines } from "../check/baselines.js";
import { assertNothingDue, gapsOf, unreadFilesOf } from "../check/gaps.js";
import { type KindFlags, kindsAskedBy } from "../check/kinds.js";
import type { Entry, Fixed, Place, Request, Results } from "../worker/protocol.js";
import { watch } from "../check/watch.js";
import { Worker } from "../worker/client.js";
import { basesOf, discover } from "../config/discovery.js";
import { applyEdits } from "../edits/apply.js";
import { describeFixes } from "../fix/summary.js";
import { Failure, printFailure } from "../io/failure.js";
import { realPathsOf } from "../io/selection.js";
import { type Format, isForPrograms, print } from "../reporters/print.js";
import { counted } from "../reporters/text.js";

export interface CheckOptions extends KindFlags {
  project?: string[];
  ignore?: string[];
  all?: boolean;
  undecided?: boolean;
  json?: boolean;
  format?: Format;
  baseline?: string;
  updateBaseline?: boolean;
  fix?: boolean;
  dryRun?: boolean;
  reportUnusedIgnores?: boolean;
  watch?: boolean;
}

const unusedIgnoreAt = (place: Place): Entry => ({
  ...place,
  kind: "unused-ignore",
  verdict: "safe",
  message: "This ignore comment suppresses nothing.",
  cure: "Remove the comment.",
});

async function checkOnce(
  files: string[],
  options: CheckOptions,
  worker: Worker,
): Promise<{ hasReports: boolean; read: string[] }> {
  const scope = discover(options.project ?? [], files);
  const format = options.format ?? (options.json ? "json" : process.stdout.isTTY ? "pretty" : "line");
  const say = isForPrograms(format) ? console.error : console.log;
  const baselines = new Baselines(scope, options.baseline, options.updateBaseline ?? false);
  const request: Request & { kinds: string[] } = {
    configs: scope.configs,
    mayBeEmpty: scope.mayBeEmpty,
    homes: scope.homes,
    level: options.all ? "all" : options.undecided ? "undecided" : "written",
    ...kindsAskedBy(options),
    findsUnusedIgnores: options.reportUnusedIgnores,
    files,
    ignore: options.ignore ?? [],
    unread: unreadFilesOf(scope),
  };
  const fixed = async (): Promise<Results> => {
    const { fixes, before, after } = await worker.ask<Fixed>({ ...request, edit: "fix" });
    applyEdits(fixes.files, "check", scope.homes, options.dryRun ? say : undefined);
    say(describeFixes(fixes, options.dryRun ?? false));
    return options.dryRun ? before : after;
  };
  const results = options.fix ? await fixed() : (await worker.ask<{ results: Results }>(request)).results;
  const { kinds } = request;
  const read = [...results.read, ...baselines.files];
  const unchecked = gapsOf(scope, request, results);
  if (results.files.length === 0) {
    if (files.length > 0 && isForPrograms(format)) print({ ...results, kinds, unchecked, inBaseline: 0 }, format);
    assertNothingDue(request, results, unchecked);
    say("Nothing to check: each file is ignored, or holds only declarations.");
    return { hasReports: false, read };
  }
  if (options.updateBaseline) {
    const written = await baselines.update(request, results);
    say(`Recorded ${counted(results.reports.length, "report")} in ${written.join(", ")}.`);
  }
  const { fresh, unused } = options.updateBaseline ? { fresh: [], unused: [] } : baselines.sift(request, results);
  const reports = [
    ...fresh,
    ...(options.reportUnusedIgnores ? [...results.unusedIgnores.map(unusedIgnoreAt), ...unused] : []),
  ];
  print({ ...results, kinds, reports, unchecked, inBaseline: results.reports.length - fresh.length }, format);
  return { hasReports: reports.length > 0, read };
}

/** Returns whether there is anything to report. */
export async function check(names: string[], options: CheckOptions): Promise<boolean> {
  if (options.dryRun && !options.fix) throw new Failure("--dry-run needs --fix");
  // A wrong name ends --watch too.
  kindsAskedBy(options);
  const files = realPathsOf(names);
  const worker = new Worker();
  if (!options.watch) return (await checkOnce(files, options, worker).finally(() => worker.stop())).hasReports;
  let [configs, read] = [[] as string[], [] as string[]];
  // Nobody is left to read the reports.
  process.stdout.on("error", () => process.exit(0));
  return watch(discover(options.project ?? [], files).homes, async (changed) => {
    // A change of a manifest may bring another compiler, which a running process cannot load.
    if (changed.some((file) => path.basename(file) === "package.json")) worker.stop();
    try {
      configs = discover(options.project ?? [], files).configs.flatMap((config) => [config, ...basesOf(config)]);
      ({ read } = await checkOnce(files, options, worker));
    } catch (error) {
      printFailure(error);
    }
    return [...configs, ...read];
  });
}
