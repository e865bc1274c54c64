import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { escaped, masked } from "../io/escaping.js";
import { Failure } from "../io/failure.js";
import { portable, readTextFile, shown, type TextFile } from "../io/text-file.js";
import { writeTextFiles } from "../io/write.js";
import type { FileEdit } from "../worker/protocol.js";

const NOT_ASCII = /[^\0-\x7f]+/g;

/** The edited text in the file's own characters. In a legacy code page, the compiler saw others in their place. */
function inOwnCharacters(file: TextFile, { before, after }: FileEdit, command: string): string {
  const [seen, wanted] = [before, after].map((text) => text.replace(/^\uFEFF/, "")) as [string, string];
  const isLegacy = file.encoding === "latin1";
  if (isLegacy ? file.text.replace(NOT_ASCII, "?") !== seen.replace(NOT_ASCII, "?") : file.text !== seen)
    throw new Failure(`${shown(file.path)} changed while ${command} ran, so nothing was edited: run it again`);
  const runs = file.text.match(NOT_ASCII) ?? [];
  if (isLegacy && wanted.match(NOT_ASCII)?.length !== runs.length)
    throw new Failure(
      `${shown(file.path)} is not UTF-8, and the edit would touch its other characters: convert it first`,
    );
  return isLegacy ? wanted.replace(NOT_ASCII, () => runs.shift()!) : wanted;
}

function diffOf(file: TextFile, text: string): string {
  const name = portable(file.path);
  // To `git apply`, the mark is part of the first line.
  const mark = file.encoding === "utf8" ? file.byteOrderMark.toString() : "";
  const options = { headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    mark + file.text,
    mark + text,
    undefined,
    undefined,
    options,
  );
  return patch.replace(/\n$/, "").replace(/[^\r\n]+/g, masked);
}

/** Writes all the files or none. With `showDiff`, it hands their diffs to that instead. */
export function applyEdits(
  files: FileEdit[],
  command: string,
  homes: string[],
  showDiff?: (diff: string) => void,
): void {
  const edits = files.map((edit) => {
    const file = readTextFile(edit.file, Infinity);
    return { file, text: inOwnCharacters(file, edit, command) };
  });
  if (!showDiff) writeTextFiles(edits, homes);
  else for (const { file, text } of edits) showDiff(diffOf(file, text));
}

/** One line for each reason, the commonest first. */
export const describeLeft = (left: Record<string, number>, outcome: string): string[] =>
  Object.entries(left)
    .sort(([, one], [, other]) => other - one)
    .map(([reason, count]) => `  ${count} ${outcome}: ${escaped(reason)}.`);
