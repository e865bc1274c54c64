import { escaped } from "../io/escaping.js";
import type { Entry, Place, Results } from "../worker/protocol.js";
import { portable } from "../io/text-file.js";
import { printUnchecked } from "../toolchain/unchecked.js";
import { annotationsOf } from "./github.js";
import { prettyReports } from "./pretty.js";
import { sarifOf } from "./sarif.js";
import { asJson, counted, isPitfall } from "./text.js";

export const FORMATS = ["line", "pretty", "json", "github", "sarif"] as const;

export type Format = (typeof FORMATS)[number];

/** Whether standard output holds one document, and nothing else. */
export const isForPrograms = (format: Format): boolean => format === "json" || format === "sarif";

type Printed = Results & { kinds: string[]; inBaseline: number };

const placeOf = ({ file, line, column, endLine, endColumn }: Place): Place => ({
  file: portable(file),
  line,
  column,
  endLine,
  endColumn,
});

function dataOf(entry: Entry): object {
  const { file, line, column } = placeOf(entry);
  const { message, kind, verdict, reason, cause, cure, declared, written, evidence } = entry;
  const places = {
    declared: declared && placeOf(declared),
    widened: placeOf(entry),
    written: written && placeOf(written),
    evidence: evidence && placeOf(evidence),
  };
  return {
    file,
    line,
    column,
    message,
    ...(kind === "unused-ignore" ? { kind } : { kind, verdict, reason, cause, places }),
    cure,
  };
}

function summaryOf({ reports, files, compilers, kinds, undecided, safe, inBaseline }: Printed): string[] {
  const counts = [
    kinds.every(isPitfall) ? [] : `${undecided.length} undecided, ${safe} safe`,
    inBaseline > 0 ? `${inBaseline} in the baseline` : [],
  ].flat();
  return [
    `${counted(reports.length, "report")} in ${counted(files.length, "file")}, on ${compilers.join(" and ")}.`,
    ...(counts.length > 0 ? [`${counts.join("; ")}.`] : []),
  ];
}

const LONG_MESSAGE = 200;

/** Long types bury the point, so such a report leads with it, and cuts them. JSON has them whole. */
function wordsOf({ message, kind, verdict, cure }: Entry): string {
  if (isPitfall(kind)) return `${message} ${cure} [${kind}]`;
  if (message.length <= LONG_MESSAGE || !/^(array|collection)$/.test(kind)) return message;
  const lead = verdict === "corrupts" ? "is corrupted" : verdict === "undecided" ? "may be corrupted" : "is widened";
  return `This ${kind} ${lead}. ${message.replace(/`[^`]*`/g, (type) => (type.length > 64 ? `${type.slice(0, 60)}...\`` : type))}`;
}

const LINES: Record<Format, (printed: Printed) => string[]> = {
  line: ({ reports }) =>
    reports.map((report) => escaped(`${portable(report.file)}:${report.line}:${report.column} ${wordsOf(report)}`)),
  pretty: ({ reports }) => prettyReports(reports),
  json: ({ reports, undecided, unchecked }) => [
    asJson({ reports: reports.map(dataOf), undecided: undecided.map(dataOf), unchecked }),
  ],
  github: ({ reports, unchecked }) => annotationsOf(reports, unchecked),
  sarif: ({ reports, unchecked, kinds }) => [asJson(sarifOf(reports, unchecked, kinds))],
};

export function print(printed: Printed, format: Format): void {
  for (const line of LINES[format](printed)) console.log(line);
  printUnchecked(printed.unchecked);
  if (!isForPrograms(format)) console.log(summaryOf(printed).join("\n"));
}
