import { type ChildProcess, fork } from "node:child_process";
import { on, once } from "node:events";
import path from "node:path";
import { Failure } from "../io/failure.js";
import { groupOf, type Guard, guarded, scratchDirectory } from "../io/guardian.js";
import { showProgress } from "../io/progress.js";
import { shown } from "../io/text-file.js";
import type { Message, Request } from "./protocol.js";

/**
 * Runs the analysis in a process group of its own. This process stays free to hear a signal, and
 * the group, native compiler included, ends when this one does.
 */
export class Worker {
  private running: { child: ChildProcess; guard: Guard } | undefined;

  private start(): ChildProcess {
    const child = fork(path.join(__dirname, "checker.cjs"), {
      detached: process.platform !== "win32",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
      // TypeScript 7 keeps nearly all that it allocates, so collecting less often saves time and costs little memory.
      env: { GOGC: "300", ...process.env },
    });
    this.running = { child, guard: guarded(groupOf(child)) };
    // One that ends between two requests is started again.
    const forget = (): void => void (this.running?.child === child && this.stop());
    return child.on("error", forget).on("exit", forget);
  }

  /** After a failure, the next request gets a new process. */
  async ask<Answer extends Message>(request: Request): Promise<Answer> {
    const child = this.running?.child ?? this.start();
    showProgress(`${shown(request.configs[0] ?? ".")}: loading`);
    const answered = new AbortController();
    const { signal } = answered;
    let errors = "";
    const collect = (text: string): void => void (errors += text);
    child.stderr!.setEncoding("utf8").on("data", collect);
    const answer = async (): Promise<Answer> => {
      for await (const [message] of on(child, "message", { signal }) as AsyncIterable<[Message]>) {
        if ("error" in message) throw new Failure(message.error);
        if (!("progress" in message)) return message as Answer;
        showProgress(message.progress);
      }
      throw new Failure("the analysis did not answer");
    };
    const death = async (): Promise<never> => {
      const [status, killer] = (await once(child, "close", { signal })) as [number | null, string | null];
      const cause = errors.includes("out of memory")
        ? "it ran out of memory: raise the limit with NODE_OPTIONS=--max-old-space-size=8192"
        : (/^.*(error|panic).*$/im.exec(errors)?.[0] ?? `it ended with ${killer ?? status}`);
      throw new Failure(`the analysis did not finish: ${cause}`);
    };
    try {
      child.send({ ...request, scratch: scratchDirectory() });
      return await Promise.race([answer(), death()]);
    } catch (error) {
      this.stop();
      throw error;
    } finally {
      answered.abort();
      child.stderr!.off("data", collect);
      showProgress("");
    }
  }

  stop(): void {
    this.running?.guard.undo();
    this.running = undefined;
  }
}

/** For a command that has one question. */
export async function inWorker<Answer extends Message>(request: Request): Promise<Answer> {
  const worker = new Worker();
  try {
    return await worker.ask<Answer>(request);
  } finally {
    worker.stop();
  }
}
