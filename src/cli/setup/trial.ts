// `--recommended` adds `no-any` only where the compiler shows that it adds no error.
import { showProgress } from "../io/progress.js";
import { shown } from "../io/text-file.js";
import type { Tsconfig } from "../config/tsconfig.js";
import type { Run } from "../toolchain/compiler.js";
import { surplus } from "../toolchain/surplus.js";
import type { Request } from "./mode.js";
import { inspectProject, optionsByPath, type Project } from "./project.js";
import { ON_TRIAL, type TrialErrors } from "./recommended.js";

/** After a fault in the config or the syntax the compiler checks no types, and an unbuilt reference exports `any`. */
const isChecked = ({ diagnostics }: Run, { stockListing }: Project): boolean =>
  !diagnostics.some(({ file, code }) => file === "" || code === 6305) &&
  !stockListing.diagnostics.some(({ file, code }) => file !== "" && code < 2000);

/** The errors that the extra on trial adds to projects that must take it together. */
export async function trialErrorsIn(projects: Project[]): Promise<TrialErrors> {
  const places = new Set<string>();
  for (const project of projects.filter(({ stockListing }) => stockListing.files.length > 0)) {
    const { config, compiler, extraLibs } = project;
    const errorsWith = (libs: Project["extraLibs"]): Promise<Run> =>
      compiler.run({
        ...optionsByPath({ ...project, extraLibs: libs }),
        ...(config.options.noCheck ? { noCheck: false } : {}),
      });
    showProgress(`${shown(config.file.path)}: trying ${ON_TRIAL}`);
    const tried = await errorsWith(extraLibs);
    if (!isChecked(tried, project)) return "unknown";
    if (tried.diagnostics.length === 0) continue;
    const without = await errorsWith(extraLibs.filter(({ extra }) => extra !== ON_TRIAL));
    for (const { file, line, column } of surplus(tried, without)) places.add(`${file}:${line}:${column}`);
  }
  return places.size;
}

/** A project that stands alone, after the trial if there is one. */
export async function inspectAndTry(config: Tsconfig, request: Request): Promise<Project> {
  const project = await inspectProject(config, request);
  const trialErrors = project.isOnTrial ? await trialErrorsIn([project]) : 0;
  return trialErrors ? inspectProject(config, { ...request, trialErrors }) : project;
}
