import { isDeepStrictEqual } from "node:util";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { withoutTypeRoots } from "./ambient-types.js";
import { confirmActive } from "./confirm.js";
import { withOptions } from "./edit.js";
import { entryName, type Mode } from "./entries.js";
import { Failure } from "./failure.js";
import { inspectProject, type Project } from "./project.js";
import { assertWritable, shown, writeTextFile } from "./text-file.js";
import type { CompilerOptions, Tsconfig } from "./tsconfig.js";

export interface InitOptions {
  mode: Mode | undefined;
  dryRun?: boolean;
  check?: boolean;
}

const MODE_NAMES: Record<Mode, string> = {
  default: "the default profile",
  strict: "the strict profile",
  overlay: "the overlay",
};

export async function init(configs: Tsconfig[], { mode, dryRun, check }: InitOptions): Promise<void> {
  // Every config is planned and confirmed before any is written, so a failure changes nothing.
  const plans = [];
  for (const config of configs) {
    const project = await inspectProject(config, mode);
    const wanted = wantedOptions(project);
    await confirmActive(project, wanted);
    const changes = changesFor(config, wanted);
    plans.push({ project, text: Object.keys(changes).length > 0 ? withOptions(config.file.text, changes) : undefined });
  }
  const writes = !dryRun && !check;
  const drifted = plans.filter(({ text }) => text !== undefined).map(({ project }) => project.config.file);
  if (writes) drifted.forEach(assertWritable);

  for (const note of new Set(plans.flatMap(({ project }) => notesFor(project)))) console.log(note);
  for (const { project, text } of plans) {
    const { file } = project.config;
    const name = shown(file.path);
    if (text !== undefined)
      console.log(
        createTwoFilesPatch(name, name, file.text, text, "", "", { context: 2, headerOptions: FILE_HEADERS_ONLY }),
      );
    if (text !== undefined && writes) writeTextFile(file, text);
    const [outcome, verb] =
      text === undefined ? ["is up to date", "is"] : writes ? ["was updated", "is"] : ["was not changed", "would be"];
    console.log(
      `${name} ${outcome}: TypeScript ${project.compiler.version} confirms that ${MODE_NAMES[project.mode]} ${verb} active.`,
    );
  }
  if (check && drifted.length > 0) {
    throw new Failure(`${drifted.map((file) => shown(file.path)).join(", ")} has drifted: run "strict-array-lib init"`);
  }
}

function wantedOptions({ config, mode, entryLibs, lib, types }: Project): CompilerOptions {
  const ours = entryLibs.map((name) => entryName(mode, name));
  return { noLib: mode !== "overlay", lib, types: [...ours, ...withoutTypeRoots(types, config)], typeRoots: null };
}

/** The edits to the config's own options: `undefined` removes one that no base config sets. */
function changesFor({ options, inherited }: Tsconfig, wanted: CompilerOptions): CompilerOptions {
  // Order, letter case in `lib`, and the profile prefix of a host lib make no difference.
  const meaning = (name: string, value: unknown): unknown => {
    if (!Array.isArray(value)) return value || undefined;
    const plain = (item: string): string =>
      name === "lib" ? item.toLowerCase() : item.replace(/\/strict\/(?=dom|webworker|scripthost)/, "/");
    return new Set(value.map(plain));
  };
  const changed = Object.entries(wanted).filter(
    ([name, value]) => !isDeepStrictEqual(meaning(name, value), meaning(name, options[name])),
  );
  return Object.fromEntries(changed.map(([name, value]) => [name, value || inherited[name] ? value : undefined]));
}

function notesFor({ config, mode, note, stockListing, types }: Project): string[] {
  const notes = note ? [note] : [];
  if (config.options.typeRoots)
    notes.push('Cleared "typeRoots", which hides packages from "types". Its own packages are now listed by path.');
  const importsReset =
    stockListing.files.some((file) => file.includes("/@total-typescript/ts-reset/")) &&
    !types.some((name) => name.includes("ts-reset"));
  if (importsReset && mode !== "overlay") {
    notes.push(
      'Under noLib an imported ts-reset loses to the lib. Remove the import, and add "@total-typescript/ts-reset" to the end of "types".',
    );
  }
  return notes;
}
