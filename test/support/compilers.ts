import { afterAll, inject } from "vitest";
import { compile, describeDiagnostic } from "../../conformance/support/compile.js";
import { configFor, STRICT_OPTIONS } from "../../conformance/support/variants.js";
import { Workspace } from "../../conformance/support/workspace.js";
import { loadRelease } from "../../src/generate/releases.js";

/** The compilers that this Vitest project runs on. */
export const RELEASES = inject("releases");

/** For a test that runs once, in the project that has this compiler. */
export const runsOn = (release) => RELEASES.includes(release);

/** A workspace that is removed when the test file ends. */
export function useWorkspace() {
  const workspace = new Workspace();
  afterAll(() => workspace.remove());
  return workspace;
}

export function compileFiles(
  workspace,
  release,
  variant,
  files,
  { lib = ["es2023"], types = [], extras = [], ...options } = {},
) {
  const config = { compilerOptions: { ...STRICT_OPTIONS, ...options }, files };
  return compile(loadRelease(release), configFor(workspace, variant, { lib, types, extras, config }));
}

export const errorsOf = (workspace, { diagnostics }) =>
  diagnostics.map((each) => describeDiagnostic(each, workspace.directory));
