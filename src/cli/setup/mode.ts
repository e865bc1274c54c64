import { type AnyExtra, PITFALLS } from "../../extras.js";
import type { Compiler } from "../toolchain/compiler.js";
import { type Entries, isHostLib, type Mode, parseEntry, parseExtra } from "./entries.js";
import { Failure } from "../io/failure.js";
import { isGeneratedByNuxt } from "../config/generated.js";
import { type Hazard, hazardsOfNoLib, isBesideNextApp } from "./hazards.js";
import { ON_TRIAL, RECOMMENDED, type TrialErrors } from "./recommended.js";
import { shown } from "../io/text-file.js";
import type { CompilerOptions, Tsconfig } from "../config/tsconfig.js";

/** What the command line asks for. */
export interface Request {
  mode: Mode | undefined;
  extras: AnyExtra[];
  withoutExtras: AnyExtra[];
  recommended?: boolean | undefined;
  trialErrors?: TrialErrors | undefined;
}

export interface Choice {
  mode: Mode;
  extras: AnyExtra[];
  /** Whether the extras are the recommended ones. */
  isRecommended: boolean;
  /** Whether only the recommendation asks for the extra that must add no error. */
  isOnTrial: boolean;
  trialErrors: TrialErrors;
  /** Why the overlay was picked. */
  reason: string | undefined;
  /** What is wrong with `noLib` here, if the mode has it. */
  hazards: Hazard[];
}

export const modeInUse = ({ types }: CompilerOptions): Mode | undefined =>
  (types ?? []).flatMap((name) => parseEntry(name) ?? []).find(({ lib }) => !isHostLib(lib))?.mode;

export const OVERLAY_CANNOT_REFUSE = "the overlay merges with the compiler's own lib, and so cannot refuse a call";

function noPitfalls({ file }: Tsconfig, hazard: Hazard | undefined): Failure {
  const command = 'run "strict-array-lib init --default --extra pitfalls"';
  const way = !hazard
    ? `To get it, ${command}`
    : hazard.remedy
      ? `To get it, ${command}. ${hazard.remedy}`
      : `It needs --default or --strict, which do harm here: ${hazard.reason}`;
  return new Failure(`${shown(file.path)} cannot have pitfalls, and was not changed: ${OVERLAY_CANNOT_REFUSE}. ${way}`);
}

/** The mode asked for, else the one in use, else the one that suits the project. */
export function chooseMode(request: Request, config: Tsconfig, compiler: Compiler, entries: Entries): Choice {
  const isOld = !compiler.isAtLeast("5.9");
  const hazards = [
    ...(isOld && request.recommended
      ? [{ reason: `noLib and the extras need TypeScript 5.9, and this is ${compiler.version}` }]
      : []),
    ...(isGeneratedByNuxt(config) ? [{ reason: 'Nuxt always sets "lib"' }] : hazardsOfNoLib(config, compiler, entries)),
  ];
  const modeNow = modeInUse(config.options);
  // The recommendation goes by the toolchain, but takes nobody off strict mode, nor off the overlay beside a Next app.
  const stays = modeNow === "strict" || (modeNow === "overlay" && hazards.length === 0 && isBesideNextApp(config));
  const settled = request.mode ?? (request.recommended && !stays ? undefined : modeNow);
  // A linter that is set up for noLib already is no reason to leave it.
  const obstacles = hazards.filter(({ remedy }) => !remedy || !modeNow || modeNow === "overlay");
  const mode = settled ?? (obstacles.length > 0 ? "overlay" : "default");
  if (mode === "overlay" && request.extras.includes(PITFALLS)) throw noPitfalls(config, hazards[0]);
  const inUse = (config.options.types ?? []).flatMap((name): AnyExtra | [] =>
    parseEntry(name)?.hasPitfalls ? PITFALLS : (parseExtra(name) ?? []),
  );
  const { trialErrors = 0 } = request;
  const advised = request.recommended && !isOld ? RECOMMENDED.filter((name) => name !== ON_TRIAL || !trialErrors) : [];
  const extras = [...new Set([...inUse, ...advised, ...request.extras])].filter(
    (name) => !request.withoutExtras.includes(name) && (name !== PITFALLS || mode !== "overlay"),
  );

  if (!compiler.isAtLeast(mode === "overlay" && extras.length === 0 ? "5.4" : "5.9")) {
    throw new Failure(
      `TypeScript ${compiler.version} is not supported: noLib and the extras need 5.9 or later, and --overlay needs 5.4 or later`,
    );
  }
  return {
    mode,
    extras,
    isRecommended: (request.recommended ?? false) && !isOld,
    isOnTrial: extras.includes(ON_TRIAL) && ![...inUse, ...request.extras].includes(ON_TRIAL),
    trialErrors,
    reason: settled ? undefined : obstacles[0]?.reason,
    hazards: mode === "overlay" ? [] : hazards,
  };
}
