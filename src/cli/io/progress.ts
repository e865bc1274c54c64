import { escaped } from "./escaping.js";

/** How long a command may keep a log waiting. */
const PATIENCE_MS = 5000;
/** How often a step that lasts is named again. */
const REMINDER_MS = 30_000;
/** A pause of this length ends one run of `--watch`. */
const IDLE_MS = 500;

const log = {
  text: "",
  written: "",
  writtenAt: 0,
  clearedAt: -Infinity,
  timer: undefined as NodeJS.Timeout | undefined,
};

function writeToLog(): void {
  if (log.text === "" || (log.text === log.written && performance.now() - log.writtenAt < REMINDER_MS)) return;
  console.error(`Working on ${escaped(log.text)}`);
  [log.written, log.writtenAt] = [log.text, performance.now()];
}

/** Shows what is going on: in one line of a terminal, or every few seconds in a pipe. An empty text says that nothing is. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY)
    return void process.stderr.write(`\r\x1b[K${escaped(text).slice(0, (process.stderr.columns || 200) - 1)}`);
  if (text !== "" && log.text === "" && performance.now() - log.clearedAt > IDLE_MS) {
    clearInterval(log.timer);
    log.timer = setInterval(writeToLog, PATIENCE_MS).unref();
  }
  if (text === "" && log.text !== "") log.clearedAt = performance.now();
  log.text = text;
}
