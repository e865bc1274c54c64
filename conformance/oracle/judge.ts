import type { Release } from "../../src/generate/releases.js";
import { assertChecked, compile } from "../support/compile.js";
import { configFor, type Mode, STRICT_OPTIONS } from "../support/variants.js";
import type { Workspace } from "../support/workspace.js";
import { PRELUDE, type Probe } from "./probes.js";

export interface Judgement {
  /** The calls that compile. */
  accepted: Probe[];
  /** Those among them whose real outcome does not fit the inferred type. */
  unsound: Probe[];
}

export async function judge(
  workspace: Workspace,
  release: Release,
  { variant, extras }: Mode,
  probes: Probe[],
): Promise<Judgement> {
  const text = [PRELUDE, ...probes.flatMap(({ call, check }) => [call, check])].join("\n");
  const files = [workspace.write(`probes-${variant}.ts`, text)];
  const config = { compilerOptions: { ...STRICT_OPTIONS, skipLibCheck: true }, files };
  const compilation = await compile(release, configFor(workspace, variant, { lib: ["esnext"], extras, config }));
  assertChecked(compilation, "The probes");

  const failingLines = new Set(compilation.diagnostics.map(({ line }) => line));
  const callFails = (at: number): boolean => failingLines.has(2 * at + 2);
  return {
    accepted: probes.filter((_, at) => !callFails(at)),
    unsound: probes.filter((_, at) => !callFails(at) && failingLines.has(2 * at + 3)),
  };
}
