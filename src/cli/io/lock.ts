import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { Failure } from "./failure.js";
import { guarded } from "./guardian.js";
import { shown } from "./text-file.js";

const PATIENCE_MS = 20_000;

/** Runs `use` while no other run of this command may change `file`. */
export async function withLock<Result>(file: string, use: () => Result): Promise<Result> {
  const lock = `${file}.lock`;
  for (const started = Date.now(); ; await setTimeout(25)) {
    try {
      fs.closeSync(fs.openSync(lock, "wx"));
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      if (Date.now() - started > PATIENCE_MS)
        throw new Failure(`another run is writing ${shown(file)}. If none is, delete ${shown(lock)}`);
    }
  }
  let guard;
  try {
    guard = guarded({ remove: lock });
    return use();
  } finally {
    guard?.release();
    fs.rmSync(lock, { force: true });
  }
}
