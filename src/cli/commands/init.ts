import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { confirmActive, confirmNoNewErrors } from "../setup/confirm.js";
import type { Mode } from "../setup/entries.js";
import { Failure } from "../io/failure.js";
import { isGenerated, refuseGenerated } from "../config/generated.js";
import type { Request } from "../setup/mode.js";
import { type Plan, planAll } from "../setup/plan.js";
import { assertWritable, shown, writeTextFiles } from "../io/text-file.js";
import type { Tsconfig } from "../config/tsconfig.js";

export interface InitOptions extends Request {
  dryRun?: boolean;
  check?: boolean;
}

const MODE_NAMES: Record<Mode, string> = {
  default: "the default profile",
  strict: "the strict profile",
  overlay: "the overlay",
};

const nameOf = ({ project }: Plan): string => shown(project.config.file.path);

export async function init(configs: Tsconfig[], options: InitOptions): Promise<void> {
  const { mode, dryRun, check } = options;
  // Every config is planned and confirmed before any is written, so a failure changes nothing.
  const plans = await planAll(configs, options);
  const drifted = plans.filter(({ text }) => text !== undefined);
  const generated = drifted
    .map(({ project, wanted }) => ({ config: project.config, wanted }))
    .filter(({ config }) => isGenerated(config));
  if (generated.length > 0) refuseGenerated(generated);
  for (const plan of plans) {
    if (!mode) assertShowable(plan);
    await confirmActive(plan.project, plan.wanted);
    if (drifted.length > 0) await confirmNoNewErrors(plan.project, plan.wanted);
  }

  const writes = !dryRun && !check;
  const edits = drifted.map(({ project, text }) => ({ file: project.config.file, text: text! }));
  if (writes) {
    for (const { file } of edits) assertWritable(file);
    writeTextFiles(edits);
  }
  for (const note of new Set(plans.flatMap(notesFor))) console.log(note);
  for (const plan of plans) console.log(outcomeOf(plan, writes));
  if (!check) return;

  if (drifted.length > 0)
    throw new Failure(`${drifted.map(nameOf).join(", ")} has drifted: run "strict-array-lib init"`);
  const harmed = mode ? undefined : plans.find(({ project }) => project.hazards.some(({ remedy }) => !remedy));
  if (harmed) {
    const { hazards, mode: inUse } = harmed.project;
    throw new Failure(
      `noLib does harm in ${nameOf(harmed)}: ${hazards[0]!.reason}. Run "strict-array-lib init --overlay", or add --${inUse} to accept it`,
    );
  }
}

const clearsInheritedRoots = ({ project, changes }: Plan): boolean =>
  changes.typeRoots === null && !project.compiler.isAtLeast("7.0");

const UNSHOWABLE =
  '"typeRoots": null, which the entries need over the base config\'s "typeRoots", crashes tsc --showConfig';

function assertShowable(plan: Plan): void {
  if (!clearsInheritedRoots(plan)) return;
  throw new Failure(
    `in ${nameOf(plan)}, ${UNSHOWABLE}. Move "typeRoots" out of the base, or add --${plan.project.mode} to accept it`,
  );
}

function outcomeOf(plan: Plan, writes: boolean): string {
  const { project, text } = plan;
  const name = nameOf(plan);
  const [outcome, verb] =
    text === undefined ? ["is up to date", "is"] : writes ? ["was updated", "is"] : ["was not changed", "would be"];
  const extras = project.extras.length > 0 ? `, with ${project.extras.join(", ")}` : "";
  const sentence = `${name} ${outcome}: ${project.compiler.title} confirms that ${MODE_NAMES[project.mode]} ${verb} active${extras}.`;
  if (text === undefined) return sentence;
  const patchOptions = { context: 2, headerOptions: FILE_HEADERS_ONLY };
  return `${createTwoFilesPatch(name, name, project.config.file.text, text, "", "", patchOptions)}\n${sentence}`;
}

function notesFor(plan: Plan): string[] {
  const { config, mode, reason, hazards, stockListing, types } = plan.project;
  const importsReset =
    stockListing.files.some((file) => file.includes("/@total-typescript/ts-reset/")) &&
    !types.some((name) => name.includes("ts-reset"));
  return [
    reason && `Picked the overlay because ${reason}.`,
    ...hazards.map((each) => `Warning: ${each.reason}. ${each.remedy ?? "--overlay avoids that"}.`),
    clearsInheritedRoots(plan) && `Warning: ${UNSHOWABLE}.`,
    plan.vanished.length > 0 && `No longer installed, and so not wanted in "types": ${plan.vanished.join(", ")}.`,
    config.options.typeRoots &&
      'Cleared "typeRoots", which hides packages from "types". Its own packages are now listed by path.',
    importsReset &&
      mode !== "overlay" &&
      'Under noLib an imported ts-reset loses to the lib. Remove the import, and add "@total-typescript/ts-reset" to the end of "types".',
  ].filter((note) => typeof note === "string");
}
