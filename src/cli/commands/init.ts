import { diffOf } from "../config/edit.js";
import { confirmActive, confirmNoNewErrors } from "../setup/confirm.js";
import type { Mode } from "../setup/entries.js";
import { Failure } from "../io/failure.js";
import { isGenerated, refuseGenerated } from "../config/generated.js";
import type { Request } from "../setup/mode.js";
import { clearsInheritedRoots, notesFor, targetMismatchIn, UNSHOWABLE } from "../setup/notes.js";
import { type Plan, planAll } from "../setup/plan.js";
import { showProgress } from "../io/progress.js";
import { shown } from "../io/text-file.js";
import { assertUnchanged, writeTextFiles } from "../io/write.js";
import type { Scope } from "../config/discovery.js";
import { ownConfigsIn, packagesLeftOut } from "../config/projects.js";
import { printUnchecked } from "../toolchain/unchecked.js";

export interface InitOptions extends Request {
  dryRun?: boolean;
  check?: boolean;
}

const MODE_NAMES: Record<Mode, string> = {
  default: "default mode",
  strict: "strict mode",
  overlay: "the overlay",
};

const nameOf = ({ project }: Plan): string => shown(project.config.file.path);

export async function init(scope: Scope, options: InitOptions): Promise<void> {
  const { mode, dryRun, check } = options;
  const { configs, foreign } = ownConfigsIn(scope);
  // Every config is planned and confirmed before any is written, so a failure changes nothing.
  const plans = await planAll(configs, options);
  const drifted = plans.filter(({ text }) => text !== undefined);
  const generated = drifted
    .map(({ project, wanted }) => ({ config: project.config, wanted }))
    .filter(({ config }) => isGenerated(config));
  if (generated.length > 0) refuseGenerated(generated);
  for (const plan of plans) {
    showProgress(`${nameOf(plan)}: asking the compiler`);
    if (!mode) assertShowable(plan);
    await confirmActive(plan.project, plan.wanted);
    if (drifted.length > 0) await confirmNoNewErrors(plan.project, plan.wanted);
  }
  showProgress("");

  const writes = !dryRun && !check;
  const edits = drifted.map(({ project, text }) => ({ file: project.config.file, text: text! }));
  if (writes) {
    // What was confirmed must still be what is there, in the configs that need no edit too.
    if (edits.length > 0) for (const { project } of plans) assertUnchanged(project.config.file);
    writeTextFiles(edits, scope.homes);
  }
  for (const note of new Set(plans.flatMap(notesFor))) console.log(note);
  for (const plan of plans) console.log(outcomeOf(plan, writes));
  if (plans.length > 1)
    console.log(`${drifted.length} of ${plans.length} configs ${writes ? "were updated" : "need a change"}.`);
  const reach = {
    configs: [...scope.configs, ...plans.map(({ project }) => project.config.file.path)],
    sources: plans.flatMap(({ project }) => project.stockListing.files),
    needsOwnConfig: true,
  };
  printUnchecked([foreign, ...packagesLeftOut(scope, reach)], check ? "checked" : "set up");
  if (!check) return;

  const harmed = mode ? undefined : plans.find(({ project }) => project.hazards.some(({ remedy }) => !remedy));
  if (harmed) {
    const { hazards, mode: inUse } = harmed.project;
    const update = hazards[0]!.update ? "Update strict-array-lib, or run" : "Run";
    throw new Failure(
      `noLib does harm in ${nameOf(harmed)}: ${hazards[0]!.reason}. ${update} "strict-array-lib init --overlay", or add --${inUse} to accept it`,
    );
  }
  const cause = drifted.map(({ project }) => targetMismatchIn(project)).find(Boolean);
  if (drifted.length > 0)
    throw new Failure(
      `${drifted.map(nameOf).join(", ")} has drifted${cause ? `, since ${cause}` : ""}: run "strict-array-lib init"`,
    );
}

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
  return `${diffOf(project.config.file, text)}\n${sentence}`;
}
