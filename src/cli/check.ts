import { unresolvedImportsIn } from "../widening/imports.js";
import { messageOf, positionOf, reportsIn, shownPath, unfinishedWritesIn } from "../widening/reports.js";
import { compilerOf } from "./installation.js";
import { openProgram } from "./open-program.js";
import { shown } from "./text-file.js";
import type { Tsconfig } from "./tsconfig.js";
import { notChecked, unreadComponents } from "./unchecked.js";

export interface CheckOptions {
  all?: boolean;
  json?: boolean;
}

interface Printed {
  file: string;
  line: number;
  column: number;
  message: string;
}

/** What all projects add up to. A file may be in several. */
class Tally {
  readonly reports = new Map<string, Printed>();
  readonly files = new Set<string>();
  readonly compilers = new Set<string>();
  readonly unresolved = new Set<string>();
  readonly unfinished = new Set<string>();
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** Returns whether there is anything to report. */
export async function check(configs: Tsconfig[], { all = false, json }: CheckOptions): Promise<boolean> {
  const tally = new Tally();
  try {
    for (const [at, config] of configs.entries())
      await checkProject(config, all, tally, `${shown(config.file.path)} (${at + 1} of ${configs.length})`);
  } finally {
    showProgress("");
  }
  const reports = [...tally.reports.values()].sort(
    (left, right) => left.file.localeCompare(right.file, "en") || left.line - right.line || left.column - right.column,
  );
  const gaps = Object.entries({
    "since the compiler cannot read them": unreadComponents(configs),
    "since these imports do not resolve": [...tally.unresolved],
    "in full, since too many calls lead to these writes": [...tally.unfinished],
  }).filter(([, names]) => names.length > 0);

  if (json) console.log(JSON.stringify({ reports }, null, 2));
  else for (const { file, line, column, message } of reports) console.log(`${file}:${line}:${column} ${message}`);
  for (const [why, names] of gaps) console.error(notChecked(why, names));
  if (!json)
    console.log(
      `${counted(reports.length, "report")} in ${counted(tally.files.size, "file")}, on ${[...tally.compilers].join(" and ")}.`,
    );
  return reports.length > 0;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

async function checkProject(config: Tsconfig, all: boolean, tally: Tally, label: string): Promise<void> {
  const cwd = process.cwd();
  const compiler = compilerOf(config);
  showProgress(`${label}: loading`);
  const { program, close } = await openProgram(config, compiler);
  try {
    showProgress(`${label}: following writes`);
    for (const write of unfinishedWritesIn(program))
      tally.unfinished.add(`${shownPath(write, cwd)}:${positionOf(write).line}`);
    for (const name of unresolvedImportsIn(program)) tally.unresolved.add(name);
    for (const [at, source] of program.files.entries()) {
      showProgress(`${label}: file ${at + 1} of ${program.files.length}`);
      const file = shownPath(source, cwd);
      tally.files.add(file);
      for (const report of reportsIn(source, program, { all, collections: true, cwd })) {
        const { line, column } = positionOf(report.node);
        const key = [file, line, column].join();
        // Only the project that holds the write knows of it.
        if (report.cause || !tally.reports.has(key))
          tally.reports.set(key, { file, line, column, message: messageOf(report) });
      }
    }
    tally.compilers.add(compiler.title);
  } finally {
    close();
  }
}
