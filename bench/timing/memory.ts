import type { ChildProcess } from "node:child_process";
import { readFileSync } from "node:fs";

/** Returns a reader of the peak resident kilobytes of a process and its children. It gives zero without `/proc`. */
export function watchMemory(child: ChildProcess): () => number {
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, residentPeak(String(child.pid)))), 10);
  child.on("close", () => clearInterval(timer));
  return () => peak;
}

function residentPeak(pid: string): number {
  const read = (file: string): string => {
    try {
      return readFileSync(`/proc/${pid}/${file}`, "utf8");
    } catch {
      return "";
    }
  };
  const children = read(`task/${pid}/children`).match(/\d+/g) ?? [];
  return [...children]
    .map(residentPeak)
    .reduce((sum, each) => sum + each, Number(/VmHWM:\s+(\d+)/.exec(read("status"))?.[1] ?? 0));
}
