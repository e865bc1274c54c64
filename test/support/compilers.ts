import { afterAll } from "vitest";
import { compile, describeDiagnostic } from "../../conformance/support/compile.js";
import { configFor, STRICT_OPTIONS } from "../../conformance/support/variants.js";
import { Workspace } from "../../conformance/support/workspace.js";
import { loadRelease, supportedReleaseNames } from "../../src/generate/releases.js";

export const RELEASES = supportedReleaseNames();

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
