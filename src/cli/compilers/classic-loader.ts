import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import { classicProgram } from "../../analysis/analyse.js";
import type { Installation } from "../toolchain/installation.js";
import type { Fault, Loader, Overlay, TypeFault } from "./project.js";
import { vueToolingOf } from "./vue.js";

/** TypeScript 5 or 6. Given the directory of vue-tsc, it reads components too, or is `undefined` if it cannot. */
export function classicLoader({ directory }: Installation, vueTsc?: string): Loader | undefined {
  const api = createRequire(path.join(directory, "package.json"))(directory) as typeof ts;
  const vue = vueTsc === undefined ? undefined : vueToolingOf(vueTsc, api);
  if (vueTsc !== undefined && !vue) return undefined;
  const parse = (config: string, overlay?: Overlay): ts.ParsedCommandLine | undefined =>
    api.getParsedCommandLineOfConfigFile(
      config,
      {},
      {
        ...api.sys,
        readFile: (name) => overlay?.get(name) ?? api.sys.readFile(name),
        onUnRecoverableConfigFileDiagnostic: () => undefined,
      },
      undefined,
      undefined,
      vue?.extensionsIn(config),
    );
  const faultOf = ({ code, messageText, file }: ts.Diagnostic): Fault => ({
    code,
    message: api.flattenDiagnosticMessageText(messageText, " "),
    file: file?.fileName,
  });
  const typeFaultOf = (error: ts.Diagnostic): TypeFault => ({
    ...faultOf(error),
    start: error.start ?? 0,
    line: (error.file?.getLineAndCharacterOfPosition(error.start ?? 0).line ?? 0) + 1,
  });
  /** An edit is tried on one program after another, and each takes the last one's resolution of imports. */
  let last: ts.Program | undefined;
  const parsedFiles = new Map<string, { text: string | undefined; file: ts.SourceFile | undefined }>();
  const registry = api.createDocumentRegistry();

  /** Projects share the files that they parse alike. */
  function hostFor(options: ts.CompilerOptions, overlay: Overlay | undefined): ts.CompilerHost {
    const host = api.createCompilerHost(options);
    const { getSourceFile, readFile } = host;
    const settings = registry.getKeyForCompilationSettings({ ...options, pathsBasePath: undefined });
    host.jsDocParsingMode = api.JSDocParsingMode.ParseForTypeErrors;
    host.readFile = (name) => overlay?.get(name) ?? readFile(name);
    host.getSourceFile = (name, how, ...rest) => {
      const key = `${settings} ${typeof how === "object" ? how.impliedNodeFormat : ""} ${name}`;
      const text = overlay?.get(name);
      const known = parsedFiles.get(key);
      if (!known || known.text !== text) parsedFiles.set(key, { text, file: getSourceFile(name, how, ...rest) });
      return parsedFiles.get(key)!.file;
    };
    // As in an editor, referenced projects are read from source: they need no build, and calls are followed into them.
    return Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  }

  return {
    parse(config) {
      const parsed = parse(config);
      return parsed && { rootFiles: parsed.fileNames, options: parsed.options };
    },
    open(config, overlay) {
      const parsed = parse(config, overlay);
      if (!parsed) return undefined;
      const { fileNames: rootNames, options, projectReferences } = parsed;
      const oldProgram =
        !vue && last?.getCompilerOptions().configFilePath === options.configFilePath ? last : undefined;
      last = undefined;
      const given = { rootNames, options, projectReferences, oldProgram, host: hostFor(options, overlay) };
      const { program, opaque } = vue?.createProgram(given) ?? { program: api.createProgram(given), opaque: [] };
      last = program;
      const sourcesNamed = (files: string[]): ts.SourceFile[] =>
        files.flatMap((name) => program.getSourceFile(name) ?? []);
      const errorsIn = (file?: ts.SourceFile): ts.Diagnostic[] => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ];
      return {
        faults: () =>
          [
            api.getConfigFileParsingDiagnostics(parsed),
            program.getOptionsDiagnostics(),
            program.getSyntacticDiagnostics(),
            program.getGlobalDiagnostics(),
          ]
            .flat()
            .map(faultOf)
            .filter(({ file = "" }) => !opaque.includes(file)),
        opaqueFiles: opaque,
        fileNames: () => program.getSourceFiles().map(({ fileName }) => fileName),
        program: () => classicProgram(api, program),
        typeErrors: (files) => (files ? sourcesNamed(files).flatMap(errorsIn) : errorsIn()).map(typeFaultOf),
        declarationErrors: (files) =>
          sourcesNamed(files)
            .flatMap((file) => program.getDeclarationDiagnostics(file))
            .map(typeFaultOf),
        close: () => undefined,
      };
    },
    refresh() {
      last = undefined;
      for (const [key, { file }] of parsedFiles)
        if (!file || file.text !== api.sys.readFile(file.fileName)) parsedFiles.delete(key);
    },
    close: () => parsedFiles.clear(),
  };
}
