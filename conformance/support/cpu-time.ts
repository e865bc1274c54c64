import os from "node:os";

/** Of the whole machine, which takes in every process that a command starts. */
const cpuSeconds = (): number => os.cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0) / 1000;

/** The result, and the CPU seconds that it took. */
export async function timed<Result>(run: () => Promise<Result> | Result): Promise<[Result, number]> {
  const before = cpuSeconds();
  return [await run(), cpuSeconds() - before];
}
