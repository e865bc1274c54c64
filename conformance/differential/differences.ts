import type { Release } from "../../src/generate/releases.js";
import { assertChecked, compile } from "../support/compile.js";
import { offers, releasedBuild } from "../support/released.js";
import { configFor, type Mode, modeName, STRICT_OPTIONS, STOCK } from "../support/variants.js";
import { Workspace } from "../support/workspace.js";
import type { Probe } from "./probe.js";
import { PRELUDE } from "./subjects.js";

/** A probe that one of `mode` and what it is compared with compiles, and the other refuses. */
export interface Difference {
  probe: Probe;
  mode: Mode;
  /** "stock", "base" for the same mode without its extras, or a released commit. */
  against: string;
  /** What `mode` does with it. */
  verdict: "accepts" | "refuses";
  stockRefuses: boolean;
}

export const describeDifference = ({ mode, verdict, against, probe }: Difference): string =>
  `${modeName(mode)} ${verdict}, unlike ${against}: ${probe.code}`;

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

/** Compares each mode with stock, with itself without its extras, and with itself in each of `commits`. */
export async function differencesOf(
  workspace: Workspace,
  release: Release,
  modes: Mode[],
  probes: Probe[],
  commits: readonly string[] = [],
): Promise<Difference[]> {
  const known = new Map<string, Set<Probe>>();
  const refusedIn = async (mode: Mode): Promise<Set<Probe>> => {
    if (!known.has(modeName(mode))) known.set(modeName(mode), await refusedProbes(workspace, release, mode, probes));
    return known.get(modeName(mode))!;
  };
  const onStock = await refusedIn(STOCK);
  const differences: Difference[] = [];
  for (const mode of modes) {
    const refused = await refusedIn(mode);
    const compareWith = (against: string, other: Set<Probe>): void => {
      for (const probe of probes.filter((each) => refused.has(each) !== other.has(each))) {
        const verdict = refused.has(probe) ? "refuses" : "accepts";
        differences.push({ probe, mode, against, verdict, stockRefuses: onStock.has(probe) });
      }
    };
    compareWith("stock", onStock);
    if (mode.extras.length > 0) compareWith("base", await refusedIn({ ...mode, extras: [] }));
    for (const commit of commits.filter((each) => offers(releasedBuild(each), mode))) {
      const earlier = new Workspace({ build: releasedBuild(commit) });
      try {
        compareWith(commit, await refusedProbes(earlier, release, mode, probes));
      } finally {
        earlier.remove();
      }
    }
  }
  return differences;
}
