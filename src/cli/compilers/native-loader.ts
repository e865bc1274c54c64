import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import v8 from "node:v8";
import type ts from "typescript";
import type * as Files from "typescript-7.1/fs";
import type * as Api from "typescript-7.1/sync";
import { isMapped, nativeProgram } from "../../analysis/analyse.js";
import { Failure } from "../io/failure.js";
import { isFile } from "../io/text-file.js";
import type { Installation } from "../toolchain/installation.js";
import { NativeServers } from "./native-servers.js";
import type { Fault, Loader, OpenProject, TypeFault } from "./project.js";

const faultOf = ({ code, text, fileName }: Api.Diagnostic): Fault => ({ code, message: text, file: fileName });

/** TypeScript 7, which runs in a process of its own. */
export async function nativeLoader({ manifest, directory, title }: Installation): Promise<Loader> {
  const load = async <Module>(name: string): Promise<Module> => {
    const entry = manifest.exports?.[`./${name}`] ?? manifest.exports?.[`./unstable/${name}`];
    if (typeof entry !== "string") throw new Failure(`${title} has no checker API that this release knows`);
    return (await import(pathToFileURL(path.join(directory, entry)).href)) as Module;
  };
  const [module, { SyntaxKind }, { serverFS }] = await Promise.all([
    load<typeof Api>("sync"),
    load<Pick<typeof ts, "SyntaxKind">>("ast"),
    load<Partial<typeof Files>>("fs"),
  ]);
  // The compiler does the checking, and what is left runs too briefly to repay V8's inlining.
  v8.setFlagsFromString("--no-turbo-inlining");
  const servers = new NativeServers(module, serverFS);

  /** The compiler counts bytes that are not UTF-8 otherwise than the text that it sends, so it is given that text. */
  const decoded = new Map<string, string>();
  const seen = new Set<string>();
  function findsLegacyEncodingIn(names: readonly string[]): boolean {
    const { size } = decoded;
    for (const name of names.filter((each) => !each.includes("/node_modules/") && !seen.has(each) && seen.add(each))) {
      const bytes = isFile(name) ? fs.readFileSync(name) : Buffer.alloc(0);
      const isUtf16 = bytes.length > 1 && [0xfffe, 0xfeff].includes(bytes.readUInt16BE());
      if (!isUtf16 && !isUtf8(bytes)) decoded.set(name, bytes.toString());
    }
    return decoded.size > size;
  }

  const loader: Loader = {
    parse(config) {
      const { fileNames, options } = servers.parse(config);
      return { rootFiles: fileNames.filter((name) => !isMapped(name)), options: { ...options } };
    },
    open(config, given) {
      const overlay = given?.size || decoded.size > 0 ? new Map([...decoded, ...(given ?? [])]) : undefined;
      const { api, snapshot, release } = servers.snapshotOf(config, overlay);
      const project = snapshot
        .getProjects()
        .find(({ configFileName }) => path.resolve(configFileName ?? "") === config);
      if (!project) return void release();
      const { program, checker } = project;
      const errorsIn = (file?: string): Api.Diagnostic[] => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ];
      const known = (files: string[]): string[] => {
        const all = new Set<string>(program.getSourceFileNames());
        return files.filter((name) => all.has(name));
      };
      const lineOf = ({ fileName, pos, startPosition }: Api.Diagnostic): number =>
        (startPosition ?? (fileName ? program.getSourceFile(fileName) : undefined)?.getLineAndCharacterOfPosition(pos))
          ?.line ?? 0;
      // Category 1 is an error, as against a suggestion.
      const typeFaultsOf = (errors: Api.Diagnostic[]): TypeFault[] =>
        errors
          .filter(({ category }) => category === 1)
          .map((each) => ({ ...faultOf(each), line: lineOf(each) + 1, start: each.pos }));
      const opened: OpenProject = {
        faults: () =>
          [
            program.getConfigFileParsingDiagnostics(),
            program.getProgramDiagnostics(),
            program.getSyntacticDiagnostics(),
            // Asking for these checks every file, so it waits for a sign that the lib is missing.
            checker.resolveName("Array", module.SymbolFlags.Type) ? [] : program.getGlobalDiagnostics(),
          ]
            .flat()
            .map(faultOf),
        fileNames: () => program.getSourceFileNames().filter((name) => !isMapped(name)),
        program: () => nativeProgram({ module, syntaxKinds: SyntaxKind, api }, project),
        typeErrors: (files) => typeFaultsOf(files ? known(files).flatMap(errorsIn) : errorsIn()),
        declarationErrors: (files) =>
          typeFaultsOf(known(files).flatMap((file) => program.getDeclarationDiagnostics(file))),
        close: release,
      };
      if (!findsLegacyEncodingIn(program.getSourceFileNames())) return opened;
      opened.close();
      return loader.open(config, given);
    },
    refresh() {
      decoded.clear();
      seen.clear();
      servers.refresh();
    },
    close: () => servers.close(),
  };
  return loader;
}
