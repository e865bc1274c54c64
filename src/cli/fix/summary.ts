import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Fixes } from "../worker/protocol.js";
import { Failure } from "../io/failure.js";
import { portable, readTextFile, shown, type TextFile, writeTextFiles } from "../io/text-file.js";
import { counted, escaped, masked } from "../reporters/text.js";

const NOT_ASCII = /[^\0-\x7f]+/g;

/** The edited text in the file's own characters. In a legacy code page, the compiler saw others in their place. */
function inOwnCharacters(file: TextFile, before: string, after: string): string {
  const [seen, wanted] = [before, after].map((text) => text.replace(/^\uFEFF/, "")) as [string, string];
  const isLegacy = file.encoding === "latin1";
  if (isLegacy ? file.text.replace(NOT_ASCII, "?") !== seen.replace(NOT_ASCII, "?") : file.text !== seen)
    throw new Failure(`${shown(file.path)} changed while check ran, so nothing was edited: run it again`);
  const runs = file.text.match(NOT_ASCII) ?? [];
  return isLegacy ? wanted.replace(NOT_ASCII, () => runs.shift()!) : wanted;
}

/** Writes all the files or none, or else prints their diff. Says what is left, and why. */
export function applyFixes(
  { files, annotations, cured, unconfirmed, left }: Fixes,
  isDryRun: boolean,
  say: (text: string) => void,
): void {
  const edits = files.map(({ file: name, before, after }) => {
    const file = readTextFile(name, Infinity);
    return { file, text: inOwnCharacters(file, before, after) };
  });
  if (isDryRun) {
    for (const { file, text } of edits) {
      const name = portable(file.path);
      const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, file.text, text, undefined, undefined, {
        headerOptions: FILE_HEADERS_ONLY,
      });
      say(patch.replace(/\n$/, "").replace(/[^\r\n]+/g, masked));
    }
  } else writeTextFiles(edits);
  const made = `${counted(annotations, "annotation")} read-only${files.length > 0 ? ` in ${counted(files.length, "file")}` : ""}`;
  say(`${isDryRun ? "Would make" : "Made"} ${made}, which cures ${counted(Math.max(0, cured), "report")}.`);
  for (const { file, line } of unconfirmed)
    say(
      `  Review ${escaped(portable(file))}:${line}: the function has no source, so nothing shows that it only reads.`,
    );
  for (const [reason, count] of Object.entries(left).sort(([, one], [, other]) => other - one))
    say(`  ${count} not fixed: ${reason}.`);
}
