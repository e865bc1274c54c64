import { codeFrameColumns } from "@babel/code-frame";
import picocolors from "picocolors";
import { escaped, masked } from "../io/escaping.js";
import type { Entry, Place } from "../worker/protocol.js";
import { isFile, portable, readTextFile } from "../io/text-file.js";
import { storyOf } from "./text.js";

const WIDEST = 160;

function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  return !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY && TERM !== "dumb");
}

/** The first line of a place, between its neighbours. A long line is cut to the part round the place. */
function frameOf({ line, column, endLine, endColumn }: Place, lines: string[], message: string): string {
  const cut = column > WIDEST - 40 ? column - 40 : 0;
  const shown = lines
    .slice(0, line + 1)
    .map((text, at) => (at < line - 2 ? "" : masked(text.slice(cut, cut + WIDEST))));
  const end = Math.min(endLine === line ? endColumn - cut : Infinity, (shown[line - 1]?.length ?? 0) + 1);
  const location = { start: { line, column: column - cut }, end: { line, column: end } };
  return codeFrameColumns(shown.join("\n"), location, { linesAbove: 1, linesBelow: 1, message });
}

/** Each report with the code of its story, and its fix. */
export function prettyReports(reports: Entry[]): string[] {
  const { bold, cyan, green, red, yellow } = picocolors.createColors(Boolean(wantsColour()));
  const texts = new Map<string, string[]>();
  const linesOf = (file: string): string[] => {
    if (!texts.has(file))
      texts.set(file, isFile(file) ? readTextFile(file, Infinity).text.split(/\r\n|[\n\r\u2028\u2029]/) : []);
    return texts.get(file)!;
  };
  const nameOf = ({ file, line, column }: Place): string => cyan(`${escaped(portable(file))}:${line}:${column}`);
  return reports.map((report) => {
    const tint = report.verdict === "corrupts" ? red : yellow;
    const frames = storyOf(report).map(
      ({ place, label }) =>
        `  ${nameOf(place)}\n${frameOf(place, linesOf(place.file), tint(label)).replace(/^/gm, "  ")}`,
    );
    const cure = report.cure ? [`  ${green("Fix:")} ${escaped(report.cure)}`] : [];
    return `${[`${nameOf(report)} ${bold(escaped(report.brief ?? report.message))}`, ...frames, ...cure].join("\n\n")}\n`;
  });
}
