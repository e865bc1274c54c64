import { escaped } from "./escaping.js";
import { showProgress } from "./progress.js";

/** A fault in what the user gave us. Its message is the whole report. */
export class Failure extends Error {}

export function printFailure(error: unknown): void {
  showProgress("");
  console.error(`error: ${escaped((error instanceof Error ? error.message : String(error)).split("\n")[0]!)}`);
}
