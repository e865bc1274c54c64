import { fork } from "node:child_process";
import path from "node:path";
import { Failure } from "../io/failure.js";
import type { Message, Request } from "./protocol.js";

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/**
 * Runs the analysis in a process group of its own. This process stays free to hear a signal, and
 * ends the group, native compiler included, when it exits.
 */
export async function inWorker<Answer extends Message>(request: Request): Promise<Answer> {
  const hasGroups = process.platform !== "win32";
  const child = fork(path.join(__dirname, "checker.cjs"), {
    detached: hasGroups,
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  const stop = (): void => {
    showProgress("");
    try {
      process.kill(hasGroups ? -child.pid! : child.pid!, "SIGKILL");
    } catch {
      // It has ended by itself.
    }
  };
  process.on("exit", stop);
  let errors = "";
  child.stderr!.setEncoding("utf8").on("data", (text: string) => (errors += text));
  try {
    return await new Promise<Answer>((resolve, reject) => {
      child.on("error", reject).send(request);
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
    stop();
    process.off("exit", stop);
  }
}
