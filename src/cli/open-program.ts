import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type ts from "typescript";
import type * as NativeApi from "typescript-7.1/sync";
import { classicProgram } from "../widening/classic.js";
import { nativeProgram } from "../widening/native.js";
import type { TypedProgram } from "../widening/program.js";
import { Failure } from "./failure.js";
import { type Installation, isAtLeast } from "./installation.js";
import { shown } from "./text-file.js";
import type { Tsconfig } from "./tsconfig.js";

export interface OpenProgram {
  program: TypedProgram;
  close(): void;
}

interface Fault {
  code: number;
  message: string;
  file: string | undefined;
}

/** An option that is deprecated still works. */
const DEPRECATIONS = [5101, 5107];

/** Loads a project in its own compiler. Fails on an error after which types would mean nothing. */
export async function openProgram(config: Tsconfig, compiler: Installation): Promise<OpenProgram> {
  if (!isAtLeast(compiler.version, "5.9"))
    throw new Failure(`${compiler.title} is not supported: check needs 5.9 or later`);
  const { faults, ...opened } = isAtLeast(compiler.version, "7.0")
    ? await openNative(config, compiler)
    : openClassic(config, compiler);
  const fault = faults.find(({ code }) => !DEPRECATIONS.includes(code));
  if (!fault) return opened;
  opened.close();
  const place = fault.file && !fault.file.endsWith(".json") ? `${shown(fault.file)}: ` : "";
  throw new Failure(`${shown(config.file.path)} cannot be checked: ${place}TS${fault.code}: ${fault.message}`);
}

function openClassic({ file }: Tsconfig, { directory }: Installation): OpenProgram & { faults: Fault[] } {
  const api = createRequire(file.path)(directory) as typeof ts;
  const parsed = api.getParsedCommandLineOfConfigFile(
    file.path,
    {},
    { ...api.sys, onUnRecoverableConfigFileDiagnostic: () => undefined },
  );
  if (!parsed) throw new Failure(`${shown(file.path)} cannot be read by the compiler`);
  const host = api.createCompilerHost(parsed.options);
  host.jsDocParsingMode = api.JSDocParsingMode.ParseForTypeErrors;
  // As in an editor, referenced projects are read from source: they need no build, and calls are followed into them.
  Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  const program = api.createProgram({
    rootNames: parsed.fileNames,
    options: parsed.options,
    projectReferences: parsed.projectReferences,
    host,
  });
  const diagnostics = [
    parsed.errors,
    program.getOptionsDiagnostics(),
    program.getSyntacticDiagnostics(),
    program.getGlobalDiagnostics(),
  ].flat();
  return {
    program: classicProgram(api, program),
    close: () => undefined,
    faults: diagnostics.map((each) => ({
      code: each.code,
      message: api.flattenDiagnosticMessageText(each.messageText, " "),
      file: each.file?.fileName,
    })),
  };
}

async function openNative(
  { file, directory }: Tsconfig,
  compiler: Installation,
): Promise<OpenProgram & { faults: Fault[] }> {
  const load = async <Module>(name: string): Promise<Module> => {
    const { exports = {} } = compiler.manifest;
    const entry = exports[`./${name}`] ?? exports[`./unstable/${name}`];
    if (typeof entry !== "string") throw new Failure(`${compiler.title} has no checker API that this release knows`);
    return (await import(pathToFileURL(path.join(compiler.directory, entry)).href)) as Module;
  };
  const [native, { SyntaxKind }] = await Promise.all([
    load<typeof NativeApi>("sync"),
    load<{ SyntaxKind: object }>("ast"),
  ]);
  const api = new native.API({ cwd: directory });
  const request = { openProjects: [file.path] };
  // 7.0 has another name for it.
  const older = api as unknown as { updateSnapshot(given: typeof request): NativeApi.Snapshot };
  const snapshot = "createSnapshot" in older ? api.createSnapshot(request) : older.updateSnapshot(request);
  const [project] = snapshot.getProjects();
  if (!project) throw new Failure(`${shown(file.path)} cannot be read by the compiler`);
  const { program } = project;
  const diagnostics = [
    program.getConfigFileParsingDiagnostics(),
    program.getProgramDiagnostics(),
    program.getSyntacticDiagnostics(),
  ].flat();
  // Asking for these checks every file, so it waits for a sign that the lib is missing.
  const globalFaults = project.checker.resolveName("Array", native.SymbolFlags.Type)
    ? []
    : program.getGlobalDiagnostics();
  return {
    program: nativeProgram(native, SyntaxKind, project),
    close: () => api.close(),
    faults: [...diagnostics, ...globalFaults].map(({ code, text, fileName }) => ({
      code,
      message: text,
      file: fileName,
    })),
  };
}
