import { isDeepStrictEqual } from "node:util";
import { withoutTypeRoots, withoutVanished } from "./ambient-types.js";
import { withOptions } from "../config/edit.js";
import { entryName, extraName } from "./entries.js";
import { modeInUse, type Request } from "./mode.js";
import { inspectProject, type Project } from "./project.js";
import type { TrialErrors } from "./recommended.js";
import { trialErrorsIn } from "./trial.js";
import { extendersOf, identityOf } from "../config/siblings.js";
import { type CompilerOptions, loadTsconfig, type Tsconfig } from "../config/tsconfig.js";

/** What `init` would do to one config. */
export interface Plan {
  project: Project;
  wanted: CompilerOptions;
  /** The edits to its own options: `undefined` removes one that no base config sets. */
  changes: CompilerOptions;
  /** Its new text, if that differs. */
  text: string | undefined;
  /** The `types` that were dropped because they are no longer installed. */
  vanished: string[];
  /** The config whose choice it follows, which may be itself. */
  leader: string;
}

/** Plans the configs, and those that extend them. A base takes an extra on trial only if all that follow it can. */
export async function planAll(configs: Tsconfig[], request: Request): Promise<Plan[]> {
  const plans = await planInOrder(configs, request, new Map());
  const failed = new Map<string, TrialErrors>();
  for (const { project, leader } of plans) {
    if (!project.isOnTrial) continue;
    const errors = await trialErrorsIn(plans.filter((each) => each.leader === leader).map((each) => each.project));
    if (errors) failed.set(leader, errors);
  }
  return failed.size > 0 ? planInOrder(configs, request, failed) : plans;
}

/** Bases come first, so that each plan knows what it will inherit. */
async function planInOrder(configs: Tsconfig[], request: Request, failed: Map<string, TrialErrors>): Promise<Plan[]> {
  const plans = new Map<string, Plan>();
  const drafts = new Map<string, string>();
  for (const config of [...configs, ...extendersOf(configs)].sort(
    (left, right) => left.bases.length - right.bases.length,
  )) {
    const basePlan = config.bases.map((each) => plans.get(each)).findLast(Boolean);
    const base = basePlan?.project;
    const isAsked = configs.includes(config);
    // A config that sets up its own lib, as one for the linter may, is none of the base's business.
    const { noLib, types } = config.json.compilerOptions ?? {};
    const ownMode = modeInUse({ types });
    if (!isAsked && (!base || noLib === false || (ownMode && noLib && ownMode !== modeInUse(base.config.options))))
      continue;

    const inherits = base && (!isAsked || !ownMode);
    const project = await inspectProject(
      config,
      inherits
        ? { ...request, mode: base.mode, extras: base.extras, recommended: false }
        : { ...request, trialErrors: failed.get(identityOf(config)) },
    );
    const { kept, vanished } = withoutVanished(project);
    const wanted = wantedOptions(project, kept);
    const changes = changesFor(loadTsconfig(config.file.path, drafts), wanted);
    const text = Object.keys(changes).length > 0 ? withOptions(config.file.text, changes) : undefined;
    if (text !== undefined) drafts.set(identityOf(config), text);
    const leader = inherits ? basePlan.leader : identityOf(config);
    plans.set(identityOf(config), { project, wanted, changes, text, vanished, leader });
  }
  return [...plans.values()];
}

function wantedOptions(
  { config, mode, variant, extraLibs, entryLibs, lib }: Project,
  types: string[],
): CompilerOptions {
  const ours = [
    ...entryLibs.map((name) => entryName(variant, name)),
    ...extraLibs.map((each) => extraName(each.extra, each.lib)),
  ];
  return { noLib: mode !== "overlay", lib, types: [...ours, ...withoutTypeRoots(types, config)], typeRoots: null };
}

function changesFor({ options, inherited }: Tsconfig, wanted: CompilerOptions): CompilerOptions {
  // Order, letter case in `lib`, and the profile prefix of a host lib make no difference.
  const meaning = (name: string, value: unknown): unknown => {
    if (!Array.isArray(value)) return value || undefined;
    const plain = (item: string): string =>
      name === "lib" ? item.toLowerCase() : item.replace(/\/(strict\/)?(pitfalls\/)?(?=dom|webworker|scripthost)/, "/");
    return new Set(value.map(plain));
  };
  const changed = Object.entries(wanted).filter(
    ([name, value]) =>
      !isDeepStrictEqual(meaning(name, value), meaning(name, options[name])) ||
      (name === "types" && hasEarlyExtra(options.types)),
  );
  return Object.fromEntries(changed.map(([name, value]) => [name, value || inherited[name] ? value : undefined]));
}

/** An extra before the mode's own entries would lose to them. */
function hasEarlyExtra(types: string[] | null | undefined): boolean {
  const first = types?.findIndex((name) => name.startsWith("strict-array-lib/extra/")) ?? -1;
  return first >= 0 && modeInUse({ types: types!.slice(first) }) !== undefined;
}
