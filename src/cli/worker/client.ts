import { fork } from "node:child_process";
import path from "node:path";
import { Failure } from "../io/failure.js";
import { groupOf, guarded, scratchDirectory } from "../io/guardian.js";
import { showProgress } from "../io/progress.js";
import type { Message, Request } from "./protocol.js";

/**
 * Runs the analysis in a process group of its own. This process stays free to hear a signal, and
 * the group, native compiler included, ends when this one does.
 */
export async function inWorker<Answer extends Message>(request: Request): Promise<Answer> {
  const scratch = scratchDirectory();
  const child = fork(path.join(__dirname, "checker.cjs"), {
    detached: process.platform !== "win32",
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    // TypeScript 7 keeps nearly all that it allocates, so collecting less often saves time and costs little memory.
    env: { GOGC: "300", ...process.env },
  });
  const guard = guarded(groupOf(child));
  let errors = "";
  child.stderr!.setEncoding("utf8").on("data", (text: string) => (errors += text));
  try {
    return await new Promise<Answer>((resolve, reject) => {
      child.on("error", reject).send({ ...request, scratch });
      child.on("message", (message: Message) => {
        if ("progress" in message) showProgress(message.progress);
        else if ("error" in message) reject(new Failure(message.error));
        else resolve(message as Answer);
      });
      child.on("close", (status, signal) => {
        const cause = errors.includes("out of memory")
          ? "it ran out of memory: raise the limit with NODE_OPTIONS=--max-old-space-size=8192"
          : (/^.*(error|panic).*$/im.exec(errors)?.[0] ?? `it ended with ${signal ?? status}`);
        reject(new Failure(`the analysis did not finish: ${cause}`));
      });
    });
  } finally {
    showProgress("");
    guard.undo();
  }
}
