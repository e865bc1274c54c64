import { CORPUS_PROJECTS, corpusSetup, isDeclarationProject } from "../../conformance/support/corpus.js";
import { configFor, type Setup, type Variant } from "../../conformance/support/variants.js";
import type { Workspace } from "../../conformance/support/workspace.js";
import { WRITING_WORKLOADS, writingSetup } from "../check/workload.js";
import { applicationSetup } from "./application.js";
import { arrayHeavySetup, concatHeavySetup } from "./array-heavy.js";
import { everydaySetup } from "./everyday.js";
import type { Arm } from "./measure.js";
import { TYPE_HEAVY_WORKLOADS, typeHeavySetup } from "./type-heavy.js";

export const WORKLOADS = [
  ...CORPUS_PROJECTS,
  "everyday",
  "application",
  "arrays-1x",
  "arrays-10x",
  "concat-heavy",
  ...TYPE_HEAVY_WORKLOADS,
  ...WRITING_WORKLOADS,
];

export const isRealProject = (workload: string): boolean =>
  CORPUS_PROJECTS.includes(workload) && !isDeclarationProject(workload);

export function setupOf(workspace: Workspace, workload: string): Setup {
  if (workload === "everyday") return everydaySetup(workspace);
  if (workload === "application") return applicationSetup(workspace);
  if (WRITING_WORKLOADS.includes(workload)) return writingSetup(workspace, workload);
  if (TYPE_HEAVY_WORKLOADS.includes(workload)) return typeHeavySetup(workspace, workload);
  if (workload === "concat-heavy") return concatHeavySetup(workspace);
  const scale = /^arrays-(\d+)x$/.exec(workload)?.[1];
  return scale ? arrayHeavySetup(workspace, Number(scale)) : corpusSetup(workspace, workload);
}

/** Stock comes first, as the baseline. */
export function armsOf(workspace: Workspace, workload: string, libs: Variant[]): Arm[] {
  const setup = setupOf(workspace, workload);
  const arms = [...new Set<Variant>(["stock", ...libs])].map((lib) => ({
    lib,
    config: configFor(workspace, lib, setup),
  }));
  if (!isDeclarationProject(workload)) return arms;
  // Shows how much of our gain is only that the lib files go unchecked.
  const config = { ...setup.config, compilerOptions: { skipDefaultLibCheck: true } };
  return [...arms, { lib: "stock, lib unchecked", config: configFor(workspace, "stock", { ...setup, config }) }];
}
