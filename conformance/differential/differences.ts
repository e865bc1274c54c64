import type { Release } from "../../src/generate/releases.js";
import { assertChecked, compile } from "../support/compile.js";
import { configFor, type Mode, STRICT_OPTIONS, STOCK } from "../support/variants.js";
import type { Workspace } from "../support/workspace.js";
import type { Probe } from "./probe.js";
import { PRELUDE } from "./subjects.js";

/** A probe that one of stock and `mode` compiles, and the other refuses. */
export interface Difference {
  probe: Probe;
  mode: Mode;
  /** What `mode` does with it. */
  verdict: "accepts" | "refuses";
}

const PROBES_PER_FILE = 500;
const FIRST_LINE = PRELUDE.split("\n").length + 1;

export async function refusedProbes(
  workspace: Workspace,
  release: Release,
  mode: Mode,
  probes: Probe[],
): Promise<Set<Probe>> {
  const files = Array.from({ length: Math.ceil(probes.length / PROBES_PER_FILE) }, (_, at) => {
    const lines = probes.slice(at * PROBES_PER_FILE, (at + 1) * PROBES_PER_FILE).map(({ code }) => code);
    return workspace.write(`differential/probes${at}.ts`, [PRELUDE, ...lines].join("\n"));
  });
  const config = { compilerOptions: { ...STRICT_OPTIONS, skipLibCheck: true }, files };
  const setup = { lib: ["esnext"], extras: mode.extras, config };
  const compilation = await compile(release, configFor(workspace, mode.variant, setup));
  assertChecked(compilation, "The probes");
  return new Set(
    compilation.diagnostics.map(({ file, line, message }) => {
      const probe = line < FIRST_LINE ? undefined : probes[files.indexOf(file) * PROBES_PER_FILE + line - FIRST_LINE];
      if (!probe || !files.includes(file)) throw new Error(`An error outside the probes: ${file}:${line} ${message}`);
      return probe;
    }),
  );
}

export async function differencesFromStock(
  workspace: Workspace,
  release: Release,
  modes: Mode[],
  probes: Probe[],
): Promise<Difference[]> {
  const onStock = await refusedProbes(workspace, release, STOCK, probes);
  const differences: Difference[] = [];
  for (const mode of modes) {
    const refused = await refusedProbes(workspace, release, mode, probes);
    for (const probe of probes.filter((each) => refused.has(each) !== onStock.has(each))) {
      differences.push({ probe, mode, verdict: refused.has(probe) ? "refuses" : "accepts" });
    }
  }
  return differences;
}
