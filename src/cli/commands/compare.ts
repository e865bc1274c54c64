import fs from "node:fs";
import type { Diagnostic, Run } from "../toolchain/compiler.js";
import type { Mode } from "../setup/entries.js";
import { Failure } from "../io/failure.js";
import type { Request } from "../setup/mode.js";
import { inspectProject, ownLibReplacement, type Project } from "../setup/project.js";
import { shown } from "../io/text-file.js";
import type { CompilerOptions, Tsconfig } from "../config/tsconfig.js";
import { cautionsFor } from "../setup/notes.js";
import { angularTemplatesIn, notChecked, unreadComponents } from "../toolchain/unchecked.js";

export interface CompareOptions extends Request {
  json?: boolean;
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
}

const PAIRS = 3;

export async function compare(configs: Tsconfig[], options: CompareOptions): Promise<void> {
  const inspected: Project[] = [];
  for (const config of configs) inspected.push(await inspectProject(config, options));
  const projects = [];
  for (const project of inspected) projects.push(await compareProject(project));

  const components = unreadComponents(
    configs.map(({ directory }) => directory),
    inspected.flatMap(({ stockListing }) => stockListing.files),
  );
  const scripts = [...new Set(inspected.flatMap(uncheckedScripts))];
  const templates = [...new Set(inspected.flatMap(({ stockListing }) => angularTemplatesIn(stockListing.files)))];
  const notes = [...new Set(inspected.flatMap(cautionsFor))];
  const gaps = [
    templates.length > 0 && notChecked("since only ngc or ng build reads the Angular templates in them", templates),
    components.length > 0 && notChecked("since only vue-tsc, svelte-check or astro check can read them", components),
    scripts.length > 0 && notChecked('since "checkJs" is off', scripts),
  ].filter(Boolean);
  const unchecked = [...components, ...templates, ...scripts];
  console.log(
    options.json
      ? JSON.stringify({ projects, unchecked, notes }, null, 2)
      : [...projects.map(describe), ...notes, ...gaps].join("\n\n"),
  );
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

async function compareProject(project: Project): Promise<Comparison> {
  const { config, compiler, entries, mode, extras, extraLibs } = project;
  const stock = { ...project.stock, ...ownLibReplacement(project) };
  // By path, so that the package need not be installed in the project yet.
  const entryFiles = [
    ...project.entryLibs.map((lib) => entries.fileOf(mode, lib)),
    ...extraLibs.map(({ extra, lib }) => entries.fileOfExtra(extra, lib)),
  ];
  const ours = { ...stock, noLib: mode !== "overlay", lib: project.lib, types: [...entryFiles, ...project.types] };
  const check = async (options: CompilerOptions): Promise<Run> => {
    const run = await compiler.run({ ...options, ...(config.options.noCheck ? { noCheck: false } : {}) });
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
  for (let pair = 0; pair < PAIRS; pair++) {
    pairs.push(
      pair % 2 === 0
        ? { before: await check(stock), after: await check(ours) }
        : { after: await check(ours), before: await check(stock) },
    );
  }
  const ratios = pairs.map(({ before, after }) => after.seconds / before.seconds).sort((left, right) => left - right);
  const { before, after } = pairs[0]!;
  return {
    config: shown(config.file.path),
    typescript: compiler.version,
    checker: compiler.title,
    mode,
    extras,
    stockErrors: before.diagnostics.length,
    gained: surplus(after, before),
    lost: surplus(before, after),
    timeRatio: Number(ratios[PAIRS >> 1]!.toFixed(3)),
  };
}

/** Errors pair off by line: one fault has another code and text when a method has more overloads. */
function surplus(run: Run, other: Run): Diagnostic[] {
  const unpaired = new Set(other.diagnostics);
  const pairsOff = (error: Diagnostic, isSame: (each: Diagnostic) => boolean): boolean => {
    const partner = [...unpaired].find((each) => each.line === error.line && each.file === error.file && isSame(each));
    return partner !== undefined && unpaired.delete(partner);
  };
  return run.diagnostics
    .filter((error) => !pairsOff(error, (each) => each.column === error.column))
    .filter((error) => !pairsOff(error, (each) => [each.code, error.code].includes(2769)))
    .map((error) => ({ ...error, file: shown(error.file) }));
}

const describeError = ({ file, line, column, code, message }: Diagnostic): string =>
  `${file}:${line}:${column} TS${code}: ${message}`;

function describe({ config, checker, mode, extras, stockErrors, gained, lost, timeRatio }: Comparison): string {
  return [
    `${config}: ${[mode, ...extras].join(" + ")} against stock, on ${checker}`,
    ...gained.map((error) => `+ ${describeError(error)}`),
    ...lost.map((error) => `- ${describeError(error)}`),
    `Errors: ${gained.length} gained, ${lost.length} lost, ${stockErrors} on stock.`,
    `Compile time: ${timeRatio.toFixed(2)} of stock (median of ${PAIRS} paired runs).`,
  ].join("\n");
}
