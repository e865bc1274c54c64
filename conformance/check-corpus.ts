import { Command } from "commander";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { assertChecked, compile, describeDiagnostic, type Diagnostic, missingFrom } from "./support/compile.js";
import { CORPUS_PROJECTS, corpusSetup, isDeclarationProject } from "./support/corpus.js";
import { listOf, runCommand } from "./support/options.js";
import { mapInParallel } from "./support/parallel.js";
import { markdownTable } from "./support/table.js";
import {
  configFor,
  type Mode,
  modeName,
  RECOMMENDED_MODES,
  STOCK,
  type Variant,
  VARIANTS,
} from "./support/variants.js";
import { installPinned, Workspace } from "./support/workspace.js";

const options = new Command("npm run corpus --")
  .description("Prints the errors that real projects gain and lose against the stock lib.")
  .option("--projects <list>", "projects to check", listOf(CORPUS_PROJECTS), CORPUS_PROJECTS)
  .option("--compilers <list>", "compilers to run", listOf(supportedReleaseNames()), ["5.9", "6.0", "7.1"])
  .option("--libs <list>", "libs to compare with stock", listOf(VARIANTS), ["default"])
  .option("--recommended", "also compile with what init --recommended writes")
  .parse()
  .opts<{ projects: string[]; compilers: string[]; libs: Variant[]; recommended?: boolean }>();

const modes: Mode[] = [
  ...options.libs.map((variant) => ({ variant, extras: [] })),
  ...(options.recommended ? RECOMMENDED_MODES : []),
];

/** An extra may refuse a project's own code, but no lib may break the declarations that projects depend on. */
const promisesNoNewError = ({ variant, extras }: Mode, project: string): boolean =>
  isDeclarationProject(project)
    ? ["default", "overlay", "strict"].includes(variant)
    : ["default", "overlay"].includes(variant) && extras.length === 0;

await runCommand(async () => {
  const modules = installPinned("corpus");
  const workspace = new Workspace();
  const jobs = options.compilers.flatMap((compiler) => options.projects.map((project) => ({ compiler, project })));
  try {
    const rows = await mapInParallel(jobs, async ({ compiler, project }) => {
      const errorsOn = async ({ variant, extras }: Mode): Promise<Diagnostic[]> => {
        const compilation = await compile(
          loadRelease(compiler),
          configFor(workspace, variant, { ...corpusSetup(workspace, project), extras }),
        );
        assertChecked(compilation, `${project} on ${variant}`);
        return compilation.diagnostics;
      };
      const stock = await errorsOn(STOCK);
      const cells = [];
      for (const mode of modes) {
        const errors = await errorsOn(mode);
        const changes = { gained: missingFrom(stock, errors), lost: missingFrom(errors, stock) };
        for (const [change, list] of Object.entries(changes)) {
          for (const error of list)
            console.log(`${change} [${modeName(mode)}, ${compiler}] ${describeDiagnostic(error, modules)}`);
        }
        if (changes.gained.length > 0 && promisesNoNewError(mode, project)) process.exitCode = 1;
        cells.push(`+${changes.gained.length} -${changes.lost.length}`);
      }
      console.error(`checked ${project} on ${compiler}`);
      return [project, compiler, stock.length, ...cells];
    });
    console.log(markdownTable(["Project", "Compiler", "Stock errors", ...modes.map(modeName)], rows));
  } finally {
    workspace.remove();
  }
});
