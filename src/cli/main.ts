#!/usr/bin/env node
import path from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { type Extra, EXTRAS } from "../extras.js";
import { check, type CheckOptions } from "./check.js";
import { compare } from "./compare.js";
import type { Mode } from "./entries.js";
import { init } from "./init.js";
import type { Request } from "./mode.js";
import { configFileAt, projectsOf, type Tsconfig } from "./tsconfig.js";

const MODES: Record<Mode, string> = {
  default: "use the default profile, whatever is in use now",
  strict: "use the strict profile",
  overlay: "merge the default profile over the compiler's own lib",
};
const modeNames = Object.keys(MODES) as Mode[];

/** `check` keeps 1 for reports. */
const COULD_NOT_CHECK = 2;

type Flags = Partial<Record<Mode | "dryRun" | "check" | "json", boolean>> & {
  project: string;
  extra?: Extra[];
  removeExtra?: Extra[];
};

const program = new Command("strict-array-lib").description(manifest.description).version(manifest.version);

const configsAt = (given: string): Tsconfig[] => projectsOf(configFileAt(path.resolve(given)));

function fail(error: unknown, status: number): void {
  console.error(`error: ${(error instanceof Error ? error.message : String(error)).split("\n")[0]}`);
  process.exitCode = status;
}

function addExtra(given: string, earlier: Extra[] = []): Extra[] {
  const name = EXTRAS.find((each) => each === given);
  if (!name) throw new InvalidArgumentError(`The extras are: ${EXTRAS.join(", ")}.`);
  return [...earlier, name];
}

const projectCommand = (name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .option("-p, --project <tsconfig>", "a tsconfig or jsconfig of at most 1 MiB, or its directory", ".");

function modeCommand(
  name: string,
  description: string,
  run: (configs: Tsconfig[], options: Flags & Request) => Promise<void>,
): Command {
  const added = projectCommand(name, description);
  for (const mode of modeNames)
    added.addOption(new Option(`--${mode}`, MODES[mode]).conflicts(modeNames.filter((other) => other !== mode)));
  return added
    .option("--extra <name>", `add an extra, repeatable: ${EXTRAS.join(", ")}`, addExtra)
    .option("--remove-extra <name>", "take away an extra that is in use, repeatable", addExtra)
    .action((flags: Flags) => {
      const { extra: extras = [], removeExtra: withoutExtras = [] } = flags;
      const contested = extras.find((each) => withoutExtras.includes(each));
      if (contested) added.error(`error: the extra ${contested} cannot be both added and removed`);
      return run(configsAt(flags.project), {
        ...flags,
        mode: modeNames.find((mode) => flags[mode]),
        extras,
        withoutExtras,
      });
    });
}

modeCommand("init", "edit a tsconfig to load the lib, and confirm that it is active", init)
  .option("--dry-run", "print the change without making it")
  .option("--check", "change nothing, and exit non-zero if the config has drifted or its mode does harm");

modeCommand("compare", "show the errors gained and lost against the stock lib, and the compile time", compare).option(
  "--json",
  "print the result as JSON",
);

projectCommand("check", "report arrays, maps and sets that are corrupted through a wider type")
  .option("--all", "report every widening, also where nothing is written through it")
  .option("--json", "print the reports as JSON")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : COULD_NOT_CHECK))
  .action(async (flags: CheckOptions & { project: string }) => {
    try {
      process.exitCode = Number(await check(configsAt(flags.project), flags));
    } catch (error) {
      fail(error, COULD_NOT_CHECK);
    }
  });

program.parseAsync().catch((error: unknown) => fail(error, 1));
