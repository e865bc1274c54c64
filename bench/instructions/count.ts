import { execFile, spawnSync } from "node:child_process";
import { devNull } from "node:os";
import path from "node:path";
import { assertChecked, parseDiagnostics } from "../../conformance/support/compile.js";
import type { Release } from "../../src/generate/releases.js";

const CACHEGRIND = ["--tool=cachegrind", "--cache-sim=no", `--cachegrind-out-file=${devNull}`];

/** One thread, no collector and no preemption make the count repeat. Valgrind 3.19 can die on `rdtscp`. */
const STEADY_GO = { GODEBUG: "asyncpreemptoff=1,cpu.rdtscp=off", GOGC: "off", GOMAXPROCS: "1" };

export const hasValgrind = (): boolean => spawnSync("valgrind", ["--version"]).status === 0;

/** How many instructions one compile takes. Throws unless the compiler checked the types and ran to its end. */
export async function countInstructions(release: Release, config: string): Promise<number> {
  const tsc = release.nativeTsc
    ? [release.nativeTsc, "--singleThreaded"]
    : [process.execPath, "--predictable", "--single-threaded", release.tscScript];
  const args = [...CACHEGRIND, ...tsc, "-p", config, "--pretty", "false"];
  const options = { cwd: path.dirname(config), env: { ...process.env, ...STEADY_GO }, maxBuffer: Infinity };
  const { status, stdout, stderr } = await new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile("valgrind", args, options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.signal ?? error.code) : 0, stdout, stderr }),
    ),
  );
  const diagnostics = parseDiagnostics(stdout, options.cwd);
  assertChecked({ diagnostics }, config);
  const count = /I\s+refs:\s+([\d,]+)/.exec(stderr)?.[1];
  // Valgrind prints a count for a run that died too. A panic exits with 2, as errors in the code do.
  const hasOnlyCodeErrors = (status === 1 || status === 2) && diagnostics.length > 0 && !/^(?!==|--|$)/m.test(stderr);
  if (!count || (status !== 0 && !hasOnlyCodeErrors)) {
    throw new Error(`The counted run of ${config} stopped part way (${String(status)}):\n${stderr.slice(-1000)}`);
  }
  return Number(count.replaceAll(",", ""));
}
