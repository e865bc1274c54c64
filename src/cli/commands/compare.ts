import fs from "node:fs";
import type { Diagnostic, Run } from "../toolchain/compiler.js";
import type { Mode } from "../setup/entries.js";
import { Failure } from "../io/failure.js";
import type { Request } from "../setup/mode.js";
import { inspectAndTry } from "../setup/trial.js";
import { optionsByPath, type Project, stockOptionsOf } from "../setup/project.js";
import { shown } from "../io/text-file.js";
import type { CompilerOptions } from "../config/tsconfig.js";
import type { Scope } from "../config/discovery.js";
import { configsIn, packagesLeftOut, SELECTS_NO_FILE } from "../config/projects.js";
import { cautionsFor, trialNoteFor } from "../setup/notes.js";
import { angularTemplatesIn, notChecked, unreadComponents } from "../toolchain/unchecked.js";
import { escaped } from "../io/escaping.js";
import { showProgress } from "../io/progress.js";
import { counted } from "../reporters/text.js";
import { tidyRequest } from "../tidy/request.js";
import { surplus } from "../toolchain/surplus.js";
import { inWorker } from "../worker/client.js";
import type { Needless, Tidied } from "../worker/protocol.js";
import { describeNeedless, listed } from "./tidy.js";

export interface CompareOptions extends Request {
  json?: boolean;
  /** How often to compile each side. */
  rounds?: number;
}

interface Comparison {
  config: string;
  typescript: string;
  /** The compiler's version, with the package or wrapper that was run. */
  checker: string;
  mode: Mode;
  extras: string[];
  stockErrors: number;
  gained: Diagnostic[];
  lost: Diagnostic[];
  /** Our wall time over stock's: the median of paired runs. */
  timeRatio: number;
  /** The workarounds that `tidy` would then remove. */
  needless: ReturnType<typeof listed>;
  /** What `--recommended` would add to this, if anything. */
  recommended: { mode: Mode; extras: string[]; gained: Diagnostic[] } | undefined;
}

const PLACES_SHOWN = 5;

export async function compare(scope: Scope, options: CompareOptions): Promise<void> {
  const configs = configsIn(scope);
  const all: Project[] = [];
  for (const config of configs) all.push(await inspectAndTry(config, options));
  const isEmpty = ({ config, stockListing }: Project): boolean =>
    stockListing.files.length === 0 && scope.mayBeEmpty.includes(config.file.path);
  const inspected = all.filter((each) => !isEmpty(each));
  if (inspected.length === 0) throw new Failure("no config selects a source file, so nothing was compared");
  const measured = [];
  for (const project of inspected) measured.push(await compareProject(project, options));
  const { needless, note } = await countNeedless(inspected, scope);
  const projects = measured.map((each): Comparison => ({
    ...each,
    needless: listed(needless.filter(({ config }) => shown(config) === each.config)),
  }));
  showProgress("");

  const components = unreadComponents(
    configs.map(({ directory }) => directory),
    inspected.flatMap(({ stockListing }) => stockListing.files),
  );
  const scripts = [...new Set(inspected.flatMap(uncheckedScripts))];
  const templates = [...new Set(inspected.flatMap(({ stockListing }) => angularTemplatesIn(stockListing.files)))];
  const notes = [
    ...new Set(inspected.flatMap(cautionsFor)),
    ...inspected.flatMap((each) => trialNoteFor(each) ?? []),
    ...(note ? [note] : []),
  ];
  const leftOut = [
    { reason: SELECTS_NO_FILE, names: all.filter(isEmpty).map(({ config }) => shown(config.file.path)) },
    ...packagesLeftOut(scope, {
      configs: scope.configs,
      sources: all.flatMap(({ stockListing }) => stockListing.files),
    }),
  ];
  const gaps = [
    ...leftOut.map(({ reason, names }) => names.length > 0 && notChecked(`since ${reason}`, names)),
    templates.length > 0 && notChecked("since only ngc or ng build reads the Angular templates in them", templates),
    components.length > 0 && notChecked("since only vue-tsc, svelte-check or astro check can read them", components),
    scripts.length > 0 && notChecked('since "checkJs" is off', scripts),
  ].filter(Boolean);
  const unchecked = [...components, ...templates, ...scripts, ...leftOut.flatMap(({ names }) => names)];
  console.log(
    options.json
      ? JSON.stringify({ projects, unchecked, notes }, null, 2)
      : [...projects.map((each) => describe(each, options.rounds ?? 1)), ...totalOf(projects), ...notes, ...gaps].join(
          "\n\n",
        ),
  );
}

async function countNeedless(projects: Project[], { homes }: Scope): Promise<{ needless: Needless[]; note?: string }> {
  try {
    return (await inWorker<{ tidied: Tidied }>(tidyRequest(projects, homes, [], true))).tidied;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return {
      needless: [],
      note: `The workarounds that could go were not counted: ${error.message.replace(/\.?$/, ".")}`,
    };
  }
}

function uncheckedScripts({ config, stockListing }: Project): string[] {
  const scripts = stockListing.files.filter((file) => /\.[cm]?jsx?$/.test(file) && !file.includes("/node_modules/"));
  return config.options.checkJs
    ? []
    : scripts.filter((file) => !fs.readFileSync(file, "utf8").includes("@ts-check")).map(shown);
}

/** What an unbuilt reference exports is `any`, and so gains no error whatever the lib. */
function assertReferencesBuilt({ config, compiler }: Project, { diagnostics }: Run): void {
  const has = (...codes: number[]): boolean => diagnostics.some(({ code }) => codes.includes(code));
  if (has(6305) || (config.json.references?.length && has(2307, 7016) && compiler.unbuiltReferences().length > 0)) {
    throw new Failure(
      `${shown(config.file.path)} imports from referenced projects that are not built: run "tsc -b", and compare again`,
    );
  }
}

async function compareProject(project: Project, options: CompareOptions): Promise<Omit<Comparison, "needless">> {
  const { config, compiler, mode, extras } = project;
  const [stock, ours] = [stockOptionsOf(project), optionsByPath(project)];
  const check = async (changes: CompilerOptions): Promise<Run> => {
    showProgress(`${shown(config.file.path)}: compiling on ${changes === stock ? "the stock" : "this"} lib`);
    const run = await compiler.run({ ...changes, ...(config.options.noCheck ? { noCheck: false } : {}) });
    assertReferencesBuilt(project, run);
    const fatal = run.diagnostics.find(({ file }) => file === "");
    if (fatal)
      throw new Failure(`${shown(config.file.path)} cannot be type-checked: TS${fatal.code}: ${fatal.message}`);
    return run;
  };

  // With `--listFilesOnly` the compiler reports syntax errors alone; after one it checks no types.
  const syntaxError = project.stockListing.diagnostics.find(({ file, code }) => file !== "" && code < 2000);
  if (syntaxError)
    throw new Failure(
      `${shown(config.file.path)} cannot be type-checked: ${describeError({ ...syntaxError, file: shown(syntaxError.file) })}`,
    );

  const pairs: { before: Run; after: Run }[] = [];
  for (let pair = 0; pair < (options.rounds ?? 1); pair++) {
    pairs.push(
      pair % 2 === 0
        ? { before: await check(stock), after: await check(ours) }
        : { after: await check(ours), before: await check(stock) },
    );
  }
  const ratios = pairs.map(({ before, after }) => after.seconds / before.seconds).sort((left, right) => left - right);
  const { before, after } = pairs[0]!;
  const advised =
    options.recommended || !compiler.isAtLeast("5.9")
      ? project
      : await inspectAndTry(config, { ...options, recommended: true });
  const added = advised.extras.filter((extra) => !extras.includes(extra));
  const recommended =
    added.length > 0
      ? { mode: advised.mode, extras: added, gained: surplus(await check(optionsByPath(advised)), after) }
      : undefined;
  return {
    config: shown(config.file.path),
    typescript: compiler.version,
    checker: compiler.title,
    mode,
    extras,
    stockErrors: before.diagnostics.length,
    gained: surplus(after, before),
    lost: surplus(before, after),
    timeRatio: Number(ratios[ratios.length >> 1]!.toFixed(3)),
    recommended,
  };
}

const describeError = ({ file, line, column, code, message }: Diagnostic): string =>
  `${file}:${line}:${column} TS${code}: ${message}`;

/** The first few, and how many more there are. `--json` has all. */
function some(lines: string[]): string[] {
  const rest = lines.length - PLACES_SHOWN;
  return [...lines.slice(0, PLACES_SHOWN).map(escaped), ...(rest > 0 ? [`  and ${rest} more`] : [])];
}

function describe(comparison: Comparison, rounds: number): string {
  const { config, checker, mode, extras, stockErrors, gained, lost, timeRatio, needless, recommended } = comparison;
  const how = rounds > 1 ? `median of ${rounds} paired runs` : "from one run of each; --rounds gives a steadier figure";
  return [
    `${config}: ${[mode, ...extras].join(" + ")} against stock, on ${checker}`,
    `${counted(needless.length, "workaround")} can go${needless.length > 0 ? '. After init, "strict-array-lib tidy" removes:' : "."}`,
    ...some(needless.map((each) => `  ${describeNeedless(each)}`)),
    ...some(gained.map((error) => `+ ${describeError(error)}`)),
    ...some(lost.map((error) => `- ${describeError(error)}`)),
    `Errors: ${gained.length} gained, ${lost.length} lost, ${stockErrors} on stock.`,
    `Compile time: ${timeRatio.toFixed(2)} of stock (${how}).`,
    ...(recommended
      ? [
          `--recommended would add ${recommended.extras.join(", ")}, and with them ${counted(recommended.gained.length, "error")}.`,
          ...some(recommended.gained.map((error) => `  ${describeError(error)}`)),
        ]
      : []),
  ].join("\n");
}

function totalOf(projects: Comparison[]): string[] {
  const sum = (key: "needless" | "gained"): number => projects.reduce((total, each) => total + each[key].length, 0);
  const summary = `${counted(sum("needless"), "workaround")} can go, and ${counted(sum("gained"), "error")} would be new`;
  return projects.length > 1 ? [`In all ${projects.length} projects, ${summary}.`] : [];
}
