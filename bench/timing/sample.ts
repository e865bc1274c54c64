import type { Release } from "../../src/generate/releases.js";
import { assertChecked, compile } from "../../conformance/support/compile.js";
import { watchMemory } from "./memory.js";

export interface Sample {
  wallSeconds: number;
  checkSeconds: number;
  peakMegabytes: number;
  types: number;
  instantiations: number;
  errors: number;
}

/** One compile. `repeatable` runs 7.x on one thread, where its counts do not vary. */
export async function takeSample(release: Release, config: string, { repeatable = false } = {}): Promise<Sample> {
  let peakKilobytes = (): number => 0;
  const args = ["--diagnostics", ...(repeatable && release.nativeTsc ? ["--singleThreaded"] : [])];
  const compilation = await compile(release, config, args, (child) => void (peakKilobytes = watchMemory(child)));
  assertChecked(compilation, config);
  const figure = (name: string): number => {
    const found = new RegExp(`^${name}:\\s+([\\d.]+)`, "m").exec(compilation.output);
    if (!found) throw new Error(`${config} was not type-checked: the compiler reported no "${name}"`);
    return Number(found[1]);
  };
  if (figure("Check time") === 0) throw new Error(`${config} was not type-checked: its check time is zero`);
  return {
    wallSeconds: compilation.wallSeconds,
    checkSeconds: figure("Check time"),
    // Without `/proc`, the compiler's own heap figure stands in.
    peakMegabytes: (peakKilobytes() || figure("Memory used")) / 1024,
    types: figure("Types"),
    instantiations: figure("Instantiations"),
    errors: compilation.diagnostics.length,
  };
}
