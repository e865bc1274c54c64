import type { Extra } from "../../extras.js";
import type { Compiler } from "../toolchain/compiler.js";
import { type Entries, isHostLib, type Mode, parseEntry, parseExtra } from "./entries.js";
import { Failure } from "../io/failure.js";
import { isGeneratedByNuxt } from "../config/generated.js";
import { type Hazard, hazardsOfNoLib } from "./hazards.js";
import type { CompilerOptions, Tsconfig } from "../config/tsconfig.js";

/** What the command line asks for. */
export interface Request {
  mode: Mode | undefined;
  extras: Extra[];
  withoutExtras: Extra[];
}

export interface Choice {
  mode: Mode;
  extras: Extra[];
  /** Why the overlay was picked. */
  reason: string | undefined;
  /** What is wrong with `noLib` here, if the mode has it. */
  hazards: Hazard[];
}

export const modeInUse = ({ types }: CompilerOptions): Mode | undefined =>
  (types ?? []).flatMap((name) => parseEntry(name) ?? []).find(({ lib }) => !isHostLib(lib))?.mode;

/** The mode asked for, else the one in use, else the one that suits the project. */
export function chooseMode(request: Request, config: Tsconfig, compiler: Compiler, entries: Entries): Choice {
  const hazards = isGeneratedByNuxt(config)
    ? [{ reason: 'Nuxt always sets "lib"' }]
    : hazardsOfNoLib(config, compiler, entries);
  const settled = request.mode ?? modeInUse(config.options);
  const mode = settled ?? (hazards.length > 0 ? "overlay" : "default");
  const inUse = (config.options.types ?? []).flatMap((name) => parseExtra(name) ?? []);
  const extras = [...new Set([...inUse, ...request.extras])].filter((name) => !request.withoutExtras.includes(name));

  if (!compiler.isAtLeast(mode === "overlay" && extras.length === 0 ? "5.4" : "5.9")) {
    throw new Failure(
      `TypeScript ${compiler.version} is not supported: noLib and the extras need 5.9 or later, and --overlay needs 5.4 or later`,
    );
  }
  return { mode, extras, reason: settled ? undefined : hazards[0]?.reason, hazards: mode === "overlay" ? [] : hazards };
}
