import { describeLeft } from "../edits/apply.js";
import { escaped } from "../io/escaping.js";
import { portable } from "../io/text-file.js";
import { counted } from "../reporters/text.js";
import type { Fixes } from "../worker/protocol.js";

/** What `--fix` did, what it left, and why. */
export function describeFixes({ files, annotations, fixed, unconfirmed, left }: Fixes, isDryRun: boolean): string {
  const made = `${counted(annotations, "annotation")} read-only${files.length > 0 ? ` in ${counted(files.length, "file")}` : ""}`;
  return [
    `${isDryRun ? "Would make" : "Made"} ${made}, which fixes ${counted(Math.max(0, fixed), "report")}.`,
    ...unconfirmed.map(
      ({ file, line }) =>
        `  Review ${escaped(portable(file))}:${line}: the function has no source, so nothing shows that it only reads.`,
    ),
    ...describeLeft(left, "not fixed"),
  ].join("\n");
}
