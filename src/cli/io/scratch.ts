import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { guarded } from "./guardian.js";

/** Runs `use` with a file that is gone afterwards, also when the process is killed. */
export async function withScratchFile<Result>(
  directory: string,
  extension: string,
  text: string,
  use: (file: string) => Promise<Result>,
): Promise<Result> {
  const file = path.join(directory, `.strict-array-lib-${randomUUID().slice(0, 8)}${extension}`);
  const guard = guarded({ remove: file });
  try {
    fs.writeFileSync(file, text);
    return await use(file);
  } finally {
    guard.undo();
  }
}
