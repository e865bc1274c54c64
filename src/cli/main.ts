#!/usr/bin/env node
import path from "node:path";
import { Command, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { compare } from "./compare.js";
import type { Mode } from "./entries.js";
import { init } from "./init.js";
import { configFileAt, projectsOf, type Tsconfig } from "./tsconfig.js";

const MODES: Record<Mode, string> = {
  default: "use the default profile, whatever is in use now",
  strict: "use the strict profile",
  overlay: "merge the default profile over the compiler's own lib",
};
const modeNames = Object.keys(MODES) as Mode[];

type Flags = Partial<Record<Mode | "dryRun" | "check" | "json", boolean>> & { project: string };

const program = new Command("strict-array-lib").description(manifest.description).version(manifest.version);

function command(
  name: string,
  description: string,
  run: (configs: Tsconfig[], options: Flags & { mode: Mode | undefined }) => Promise<void>,
): Command {
  const added = program
    .command(name)
    .description(description)
    .option("-p, --project <tsconfig>", "a config of at most 1 MiB, or its directory", "tsconfig.json");
  for (const mode of modeNames)
    added.addOption(new Option(`--${mode}`, MODES[mode]).conflicts(modeNames.filter((other) => other !== mode)));
  return added.action((flags: Flags) =>
    run(projectsOf(configFileAt(path.resolve(flags.project))), {
      ...flags,
      mode: modeNames.find((mode) => flags[mode]),
    }),
  );
}

command("init", "edit a tsconfig to load the lib, and confirm that it is active", init)
  .option("--dry-run", "print the change without making it")
  .option("--check", "change nothing, and exit non-zero if the config has drifted");
command("compare", "show the errors gained and lost against the stock lib, and the compile time", compare).option(
  "--json",
  "print the result as JSON",
);

program.parseAsync().catch((error: unknown) => {
  console.error(`error: ${(error instanceof Error ? error.message : String(error)).split("\n")[0]}`);
  process.exitCode = 1;
});
