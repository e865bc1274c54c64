#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { ALL_EXTRAS, type AnyExtra } from "../extras.js";
import { BASELINE_NAME } from "./check/baseline-file.js";
import { check, type CheckOptions } from "./commands/check.js";
import { compare } from "./commands/compare.js";
import type { Mode } from "./setup/entries.js";
import { init } from "./commands/init.js";
import { undo } from "./commands/undo.js";
import type { Request } from "./setup/mode.js";
import { tidy, type TidyOptions } from "./commands/tidy.js";
import { discover, type Scope } from "./config/discovery.js";
import { printFailure } from "./io/failure.js";
import { FORMATS } from "./reporters/print.js";

const MODES: Record<Mode, string> = {
  default: "replace the compiler's lib, and keep correct code compiling",
  strict: "replace the compiler's lib, and also refuse some code that works",
  overlay: "add the fixes of default mode on top of the compiler's own lib",
};
const modeNames = Object.keys(MODES) as Mode[];

/** `check` keeps 1 for reports. */
const COULD_NOT_CHECK = 2;

type Flags = Partial<Record<Mode | "dryRun" | "undo" | "check" | "json" | "recommended", boolean>> & {
  project?: string[];
  extra?: AnyExtra[];
  removeExtra?: AnyExtra[];
};

const program = new Command("strict-array-lib").description(manifest.description).version(manifest.version);

function fail(error: unknown, status: number): void {
  printFailure(error);
  process.exitCode = status;
}

const repeated = (given: string, earlier: string[] = []): string[] => [...earlier, given];

function addExtra(given: string, earlier: AnyExtra[] = []): AnyExtra[] {
  const name = ALL_EXTRAS.find((each) => each === given);
  if (!name) throw new InvalidArgumentError(`The extras are: ${ALL_EXTRAS.join(", ")}.`);
  return [...earlier, name];
}

function modeCommand(
  name: string,
  description: string,
  run: (scope: Scope, options: Flags & Request) => Promise<void>,
): Command {
  const added = program
    .command(name)
    .description(description)
    .option(
      "-p, --project <tsconfig>",
      "a config of at most 1 MiB, its directory or a workspace, repeatable (default: the nearest)",
      repeated,
    );
  for (const mode of modeNames)
    added.addOption(new Option(`--${mode}`, MODES[mode]).conflicts(modeNames.filter((other) => other !== mode)));
  return added
    .option("--recommended", "use the mode that suits the toolchain, with the extras that suit most projects")
    .option("--extra <name>", `add an extra, repeatable: ${ALL_EXTRAS.join(", ")}`, addExtra)
    .option("--remove-extra <name>", "take away an extra that is in use, repeatable", addExtra)
    .action((flags: Flags) => {
      const { extra: extras = [], removeExtra: withoutExtras = [] } = flags;
      const contested = extras.find((each) => withoutExtras.includes(each));
      if (contested) added.error(`error: the extra ${contested} cannot be both added and removed`);
      return run(discover(flags.project ?? [], []), {
        ...flags,
        mode: modeNames.find((mode) => flags[mode]),
        extras,
        withoutExtras,
      });
    });
}

modeCommand("init", "edit a tsconfig to load the lib, and confirm that it is active", (scope, flags) =>
  flags.undo ? undo(scope, flags.dryRun ?? false) : init(scope, flags),
)
  .addOption(
    new Option("--undo", "put the configs back on the compiler's own lib").conflicts([
      ...modeNames,
      "extra",
      "removeExtra",
      "recommended",
      "check",
    ]),
  )
  .option("--dry-run", "print the change without making it")
  .option("--check", "change nothing, and exit with 1 if the config needs a change or its mode does harm");

function positiveInteger(given: string): number {
  if (!/^[1-9]\d*$/.test(given)) throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(given);
}

modeCommand("compare", "show what the lib would change: needless workarounds, errors and compile time", compare)
  .option("--json", "print the result as JSON")
  .option("--rounds <count>", "compile each side this often, for a steadier time (default: 1)", positiveInteger);

program
  .command("tidy")
  .description("remove the casts and other workarounds that the stock lib needs and this one does not")
  .argument("[files...]", "files or directories to tidy (default: all)")
  .option(
    "-p, --project <tsconfig>",
    "a config, its directory or a workspace, repeatable (default: the nearest)",
    repeated,
  )
  .option("--dry-run", "print the diff and change nothing")
  .option("--json", "list the workarounds as JSON")
  .action((files: string[], flags: TidyOptions & { project?: string[] }) => tidy(flags.project ?? [], files, flags));

program
  .command("check")
  .description("find arrays, maps and sets that get a wrong value through a wider type, and other array bugs")
  .argument("[files...]", "files or directories in which to report; the whole project is still analysed")
  .option(
    "-p, --project <tsconfig>",
    "a config, its directory or a workspace, repeatable (default: the nearest)",
    repeated,
  )
  .option("--ignore <glob>", "report nothing in these files, repeatable", repeated)
  .option("--undecided", "also report the uses under a wider type that could not be shown to be safe")
  .option("--all", "report every use under a wider type, even a safe one")
  .option("--pitfalls", "also report the common array bugs, such as sorting a list that someone else holds")
  .option("--only <kind>", 'report this kind alone, repeatable; "pitfalls" names that group', repeated)
  .option("--skip <kind>", "leave this kind out, repeatable", repeated)
  .option("--methods", "also report methods that take less than their callers think")
  .addOption(new Option("--format <format>", "pretty in a terminal, and otherwise line").choices(FORMATS))
  .addOption(new Option("--json", "the same as --format json").conflicts("format"))
  .option("--fix", "add readonly where that removes a report, and the compiler agrees")
  .addOption(new Option("--dry-run", "with --fix, print the diff and change nothing").conflicts("updateBaseline"))
  .option("--baseline <file>", `the reports to accept (default: ${BASELINE_NAME}, beside the config)`)
  .option("--update-baseline", "record today's reports, so that later runs fail on new ones only")
  .option("--report-unused-ignores", "report ignore comments and baseline entries that suppress nothing")
  .addOption(new Option("--watch", "check again on each change").conflicts(["fix", "updateBaseline"]))
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : COULD_NOT_CHECK))
  .action(async (files: string[], flags: CheckOptions) => {
    try {
      process.exitCode = Number(await check(files, flags));
    } catch (error) {
      fail(error, COULD_NOT_CHECK);
    }
  });

// A reader that has seen enough, as `head` has, closes the pipe. The command then ends as it would have.
for (const stream of [process.stdout, process.stderr])
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });

// Exiting runs the handlers that remove scratch files and end child processes.
for (const [signal, status] of Object.entries({ SIGHUP: 129, SIGINT: 130, SIGTERM: 143 }))
  process.on(signal, () => process.exit(status));

program.parseAsync().catch((error: unknown) => fail(error, 1));
