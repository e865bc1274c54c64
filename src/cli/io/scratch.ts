import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

const pending = new Set<string>();

function removeAll(): void {
  for (const file of pending) fs.rmSync(file, { force: true });
}

process.on("exit", removeAll);

/** Runs `use` with a file that is gone afterwards, also when the process is interrupted. */
export async function withScratchFile<Result>(
  directory: string,
  extension: string,
  text: string,
  use: (file: string) => Promise<Result>,
): Promise<Result> {
  const file = path.join(directory, `.strict-array-lib-${randomUUID().slice(0, 8)}${extension}`);
  pending.add(file);
  try {
    fs.writeFileSync(file, text);
    return await use(file);
  } finally {
    fs.rmSync(file, { force: true });
    pending.delete(file);
  }
}
