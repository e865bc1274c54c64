// The stored form of a baseline. Every later release must open what this one writes.
import path from "node:path";
import type { Verdict } from "../../analysis/analyse.js";
import { Failure } from "../io/failure.js";
import { isFile, portable, readTextFile, shown } from "../io/text-file.js";
import { createTextFile, writeTextFiles } from "../io/write.js";

export const BASELINE_NAME = "strict-array-lib-baseline.json";

const VERSION = 1;

export const VERDICTS: Verdict[] = ["safe", "undecided", "corrupts"];

export interface Recorded {
  /** Absolute here, and stored relative to the baseline. */
  file: string;
  in: string;
  code: string;
  /** An entry without it, as the first releases wrote, stands for a report in any callback. */
  callback?: string | undefined;
  kind: string;
  verdict: Verdict;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function readBaseline(baseline: string): Recorded[] {
  const damaged = (why: string): Failure =>
    new Failure(`${shown(baseline)} is damaged: ${why}. Repair it, or delete it and run check --update-baseline`);
  const { text } = readTextFile(baseline, Infinity);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw damaged(/^<{7} /m.test(text) ? "it holds a merge conflict" : "it is not JSON");
  }
  if (!isObject(json) || !Number.isInteger(json.version) || (json.version as number) < 1)
    throw damaged("it has no format version");
  if (json.version !== VERSION)
    throw new Failure(
      `${shown(baseline)} has format version ${String(json.version)}, and this release reads ${VERSION}: upgrade strict-array-lib`,
    );
  if (!isObject(json.files)) throw damaged('it has no "files"');
  const isEntry = (entry: unknown): boolean =>
    isObject(entry) &&
    [entry.in, entry.callback ?? "", entry.code, entry.kind].every((each) => typeof each === "string") &&
    VERDICTS.includes(entry.verdict as Verdict);
  return Object.entries(json.files).flatMap(([name, entries]) => {
    if (!Array.isArray(entries) || !entries.every(isEntry)) throw damaged(`an entry for ${name} is not valid`);
    const file = path.resolve(path.dirname(baseline), name.replaceAll("\\", "/"));
    return (entries as Recorded[]).map((entry) => ({ ...entry, file }));
  });
}

/** Sorted by code unit, which no locale changes, and with an entry to a line, so that changes merge. */
export function writeBaseline(baseline: string, recorded: Recorded[], homes: string[]): void {
  const byFile = new Map<string, string[]>();
  for (const entry of recorded) {
    const name = portable(entry.file, path.dirname(baseline));
    const fields = (["in", "callback", "code", "kind", "verdict"] as const)
      .filter((key) => entry[key] !== undefined)
      .map((key) => `"${key}": ${JSON.stringify(entry[key])}`);
    (byFile.get(name) ?? byFile.set(name, []).get(name)!).push(`      { ${fields.join(", ")} }`);
  }
  const files = [...byFile.keys()]
    .sort()
    .map((name) => `    ${JSON.stringify(name)}: [\n${byFile.get(name)!.sort().join(",\n")}\n    ]`);
  const text = `{\n  "version": ${VERSION},\n  "files": {${files.length > 0 ? `\n${files.join(",\n")}\n  ` : ""}}\n}\n`;
  if (!isFile(baseline)) return createTextFile(baseline, text, homes);
  const file = readTextFile(baseline, Infinity);
  const wanted = file.text.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
  if (wanted !== file.text) writeTextFiles([{ file, text: wanted }], homes);
}
