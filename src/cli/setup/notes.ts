// What `init` and `compare` tell the user beside their result.
import type { AnyExtra } from "../../extras.js";
import { counted } from "../reporters/text.js";
import { shown } from "../io/text-file.js";
import { parseEntry } from "./entries.js";
import { usesTypescriptEslint } from "./hazards.js";
import { isFullSet } from "./libs.js";
import { OVERLAY_CANNOT_REFUSE } from "./mode.js";
import type { Plan } from "./plan.js";
import type { Project } from "./project.js";
import { ON_TRIAL, WHY_LEFT_OUT } from "./recommended.js";

export const clearsInheritedRoots = ({ project, changes }: Plan): boolean =>
  changes.typeRoots === null && !project.compiler.isAtLeast("7.0");

export const UNSHOWABLE =
  '"typeRoots": null, which the entries need over the base config\'s "typeRoots", crashes tsc --showConfig';

/** Set if the entries were derived from another `target` than the project has now. */
export function targetMismatchIn({ config, entryLibs }: Project): string | undefined {
  const levelIn = (libs: string[]): string | undefined => libs.find(isFullSet)?.replace(".full", "");
  const entries = (config.options.types ?? []).flatMap((name) => parseEntry(name) ?? []);
  const isOverlay = entries[0]?.mode === "overlay" && !config.options.lib;
  const [had, has] = isOverlay
    ? [entries[0]!.lib, levelIn(entryLibs) ?? entryLibs[0]]
    : [levelIn(entries.map(({ lib }) => lib)), levelIn(entryLibs)];
  return had && has && had !== has ? `its entries are for ${had}, and its "target" now gives ${has}` : undefined;
}

/** For both commands. */
export function cautionsFor({ config, compiler, entries, mode, reason, hazards }: Project): string[] {
  return [
    reason && `Picked the overlay because ${reason}.`,
    ...hazards.map((each) => `Warning: ${each.reason}. ${each.remedy ?? "--overlay avoids that"}.`),
    entries.isBehind &&
      mode === "overlay" &&
      `The overlay was written against TypeScript ${entries.release}. On ${compiler.version} a new array method gets no fix, and a corrected one may keep our older overloads.`,
    usesTypescriptEslint(config) &&
      'Casts that the lib makes needless may now fail @typescript-eslint/no-unnecessary-type-assertion, if you use that rule: "strict-array-lib tidy" removes them.',
  ].filter((note) => typeof note === "string");
}

export function trialNoteFor({ config, trialErrors }: Project): string | undefined {
  if (!trialErrors) return undefined;
  const name = shown(config.file.path);
  const why =
    trialErrors === "unknown"
      ? `${name} cannot be type-checked as it stands, so the errors that it would add are not known`
      : `it would add ${counted(trialErrors, "error")} to ${name}`;
  return `Left out ${ON_TRIAL}, because ${why}. To take it all the same, add --extra ${ON_TRIAL}.`;
}

function leftOutOf({ extras, mode }: Project): string[] {
  const reasons = { ...WHY_LEFT_OUT, ...(mode === "overlay" ? { pitfalls: OVERLAY_CANNOT_REFUSE } : {}) };
  return Object.entries(reasons)
    .filter(([extra]) => !extras.includes(extra as AnyExtra))
    .map(([extra, why]) => `Left out ${extra}, because ${why}.`);
}

export function notesFor(plan: Plan): string[] {
  const { config, mode, stockListing, types } = plan.project;
  const mismatch = targetMismatchIn(plan.project);
  const importsReset =
    stockListing.files.some((file) => file.includes("/@total-typescript/ts-reset/")) &&
    !types.some((name) => name.includes("ts-reset"));
  return [
    ...cautionsFor(plan.project),
    trialNoteFor(plan.project),
    ...(plan.project.isRecommended ? leftOutOf(plan.project) : []),
    mismatch &&
      `In ${shown(config.file.path)}, ${mismatch}. To stay apart from "target", name the libs in "lib" and run init again.`,
    clearsInheritedRoots(plan) && `Warning: ${UNSHOWABLE}.`,
    plan.vanished.length > 0 && `No longer installed, and so not wanted in "types": ${plan.vanished.join(", ")}.`,
    config.options.typeRoots &&
      'Cleared "typeRoots", which hides packages from "types". Its own packages are now listed by path.',
    importsReset &&
      mode !== "overlay" &&
      'Under noLib an imported ts-reset loses to the lib. Remove the import, and add "@total-typescript/ts-reset" to the end of "types".',
  ].filter((note) => typeof note === "string");
}
