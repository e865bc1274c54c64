import { escaped } from "./escaping.js";

/** Shows what is going on in one line of a terminal, and nothing in a pipe. An empty text clears the line. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${escaped(text).slice(0, (process.stderr.columns || 200) - 1)}`);
}
