import path from "node:path";
import { discover } from "../config/discovery.js";
import { configsIn, packagesLeftOut, SELECTS_NO_FILE } from "../config/projects.js";
import { applyEdits } from "../edits/apply.js";
import { escaped } from "../io/escaping.js";
import { Failure } from "../io/failure.js";
import { isInside, realPathOf, realPathsOf } from "../io/selection.js";
import { portable, shown } from "../io/text-file.js";
import { asJson, counted } from "../reporters/text.js";
import { modeInUse } from "../setup/mode.js";
import { inspectProject, type Project } from "../setup/project.js";
import { tidyRequest } from "../tidy/request.js";
import { printUnchecked, unreadComponents } from "../toolchain/unchecked.js";
import { inWorker } from "../worker/client.js";
import type { Needless, Tidied } from "../worker/protocol.js";

export interface TidyOptions {
  dryRun?: boolean;
  json?: boolean;
}

type Listed = Omit<Needless, "config">;

/** As `--json` gives them, in the order of their places. */
export const listed = (needless: Needless[]): Listed[] =>
  needless
    .map(({ file, line, column, kind }) => ({ file: portable(file), line, column, kind }))
    .sort(
      (left, right) =>
        left.file.localeCompare(right.file, "en") || left.line - right.line || left.column - right.column,
    );

export const describeNeedless = ({ file, line, column, kind }: Listed): string =>
  escaped(`${file}:${line}:${column} ${kind}`);

export async function tidy(given: string[], names: string[], { dryRun, json }: TidyOptions): Promise<void> {
  const files = realPathsOf(names);
  const scope = discover(given, files);
  const configs = configsIn(scope);
  const onStock = configs.filter(({ options }) => !modeInUse(options)).map(({ file }) => shown(file.path));
  if (onStock.length === configs.length)
    throw new Failure(
      `${onStock.join(", ")} does not load this lib, so it needs every workaround: run "strict-array-lib init" first`,
    );
  const projects: Project[] = [];
  for (const config of configs.filter(({ options }) => modeInUse(options)))
    projects.push(await inspectProject(config, { mode: undefined, extras: [], withoutExtras: [] }));
  const { tidied } = await inWorker<{ tidied: Tidied }>(tidyRequest(projects, scope.homes, files, false));
  const stray = files.find((file) => !tidied.sources.some((source) => isInside(file, realPathOf(source))));
  if (stray) throw new Failure(`${shown(stray)} is no source file of the project, so nothing was changed`);

  const say = json ? console.error : console.log;
  applyEdits(tidied.files, "tidy", scope.homes, dryRun ? say : undefined);
  const needless = listed(tidied.needless);
  if (json) console.log(asJson({ needless }));
  else if (!dryRun) for (const each of needless) say(describeNeedless(each));
  const where = needless.length > 0 ? ` from ${counted(tidied.files.length, "file")}` : "";
  say(
    [
      `${dryRun ? "Would remove" : "Removed"} ${counted(needless.length, "workaround")}${where}.`,
      ...tidied.left.map((each) => `  Left ${describeNeedless(listed([each])[0]!)}: ${escaped(each.reason)}.`),
    ].join("\n"),
  );
  if (needless.length > 0 && !dryRun) say("The project now needs this lib to compile.");
  const components = unreadComponents(
    configs.map(({ file }) => path.dirname(file.path)),
    tidied.sources,
  );
  const empty = projects.filter(({ stockListing }) => stockListing.files.length === 0);
  printUnchecked([
    { reason: "the compiler cannot read them", names: components },
    { reason: "they do not load this lib", names: onStock },
    { reason: SELECTS_NO_FILE, names: empty.map(({ config }) => shown(config.file.path)) },
    ...(files.length > 0 ? [] : packagesLeftOut(scope, { configs: scope.configs, sources: tidied.sources })),
  ]);
}
