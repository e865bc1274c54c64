import type { Diagnostic, Run } from "./compiler.js";
import type { Mode } from "./entries.js";
import { Failure } from "./failure.js";
import { inspectProject, type Project } from "./project.js";
import { shown } from "./text-file.js";
import type { CompilerOptions, Tsconfig } from "./tsconfig.js";

export interface CompareOptions {
  mode: Mode | undefined;
  json?: boolean;
}

interface Comparison {
  config: string;
  typescript: string;
  mode: Mode;
  stockErrors: number;
  gained: Diagnostic[];
  lost: Diagnostic[];
  /** Our wall time over stock's: the median of paired runs. */
  timeRatio: number;
}

const PAIRS = 3;

export async function compare(configs: Tsconfig[], { mode, json }: CompareOptions): Promise<void> {
  const projects = [];
  for (const config of configs) projects.push(await compareProject(await inspectProject(config, mode)));
  console.log(json ? JSON.stringify({ projects }, null, 2) : projects.map(describe).join("\n\n"));
}

async function compareProject(project: Project): Promise<Comparison> {
  const { config, compiler, entries, mode, stock } = project;
  // By path, so that the package need not be installed in the project yet.
  const entryFiles = project.entryLibs.map((lib) => entries.fileOf(mode, lib));
  const ours = { ...stock, noLib: mode !== "overlay", lib: project.lib, types: [...entryFiles, ...project.types] };
  const check = async (options: CompilerOptions): Promise<Run> => {
    const run = await compiler.run({ ...options, ...(config.options.noCheck ? { noCheck: false } : {}) });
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
    mode,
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

function describe({ config, typescript, mode, stockErrors, gained, lost, timeRatio }: Comparison): string {
  return [
    `${config}: ${mode} against stock, on TypeScript ${typescript}`,
    ...gained.map((error) => `+ ${describeError(error)}`),
    ...lost.map((error) => `- ${describeError(error)}`),
    `Errors: ${gained.length} gained, ${lost.length} lost, ${stockErrors} on stock.`,
    `Compile time: ${timeRatio.toFixed(2)} of stock (median of ${PAIRS} paired runs).`,
  ].join("\n");
}
