import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type ts from "typescript";
import type * as Files from "typescript-7.1/fs";
import type * as Api from "typescript-7.1/sync";
import { isMapped, nativeProgram } from "../../analysis/analyse.js";
import { Failure } from "../io/failure.js";
import { isFile } from "../io/text-file.js";
import type { Installation } from "../toolchain/installation.js";
import type { Fault, Loader, OpenProject, Overlay } from "./project.js";

const CALLBACKS = [
  "directoryExists",
  "fileExists",
  "getAccessibleEntries",
  "realpath",
  "stat",
  "writeFile",
  "removeFile",
];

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
  const shared = new module.API({ cwd: process.cwd() });

  /** 7.0 falls back on the disk for a callback that is missing, or gives nothing. 7.1 must be told to. */
  function apiOver(overlay: Overlay): Api.API {
    const others = Object.fromEntries(serverFS ? CALLBACKS.map((name) => [name, serverFS.useOS]) : []);
    const callbacks = { ...others, readFile: (name: string) => overlay.get(name) ?? serverFS?.useOS };
    return new module.API({ cwd: process.cwd(), fs: callbacks as unknown as Files.FileSystemCallbacks });
  }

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
      const { fileNames, options } = shared.parseConfigFile(config);
      return { rootFiles: fileNames.filter((name) => !isMapped(name)), options: { ...options } };
    },
    open(config, given) {
      const overlay = given?.size || decoded.size > 0 ? new Map([...decoded, ...(given ?? [])]) : undefined;
      const api = overlay ? apiOver(overlay) : shared;
      const request = { openProjects: [config] };
      // 7.0 has another name for it, and keeps a project open until it is told otherwise.
      const older =
        "createSnapshot" in (api as object)
          ? undefined
          : (api as unknown as { updateSnapshot(given: object): Api.Snapshot });
      const snapshot = older ? older.updateSnapshot(request) : api.createSnapshot(request);
      const project = snapshot
        .getProjects()
        .find(({ configFileName }) => path.resolve(configFileName ?? "") === config);
      if (!project) return undefined;
      const { program, checker } = project;
      const errorsIn = (file?: string): Api.Diagnostic[] => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ];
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
        typeErrors(files) {
          const known = new Set<string>(program.getSourceFileNames());
          const errors = files?.filter((name) => known.has(name)).flatMap(errorsIn) ?? errorsIn();
          const lineOf = ({ fileName, pos, startPosition }: Api.Diagnostic): number =>
            (
              startPosition ??
              (fileName ? program.getSourceFile(fileName) : undefined)?.getLineAndCharacterOfPosition(pos)
            )?.line ?? 0;
          // Category 1 is an error, as against a suggestion.
          return errors
            .filter(({ category }) => category === 1)
            .map((each) => ({ ...faultOf(each), line: lineOf(each) + 1, start: each.pos }));
        },
        close() {
          if (overlay) return api.close();
          snapshot.dispose();
          older?.updateSnapshot({ closeProjects: [config] }).dispose();
        },
      };
      if (!findsLegacyEncodingIn(program.getSourceFileNames())) return opened;
      opened.close();
      return loader.open(config, given);
    },
    close: () => shared.close(),
  };
  return loader;
}
