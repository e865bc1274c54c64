import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Entry, Request } from "../../src/cli/worker/protocol.js";
import { Compilers } from "../../src/cli/compilers/compilers.js";
import type { TypeFault } from "../../src/cli/compilers/project.js";
import { survey } from "../../src/cli/survey/survey.js";
import { Tally } from "../../src/cli/survey/tally.js";
import { projectRoot } from "../../src/generate/releases.js";

const OPTIONS = { strict: true, target: "es2022", module: "preserve", lib: ["esnext", "dom"], types: [], noEmit: true };

export interface Settings {
  kinds?: string[];
  methods?: boolean;
  options?: object;
  /** Packages of this checkout to link. */
  modules?: string[];
  /** Whether to ask for the type errors too. */
  errors?: boolean;
}

export interface Analysed {
  /** Every finding, the safe ones too. */
  findings: Entry[];
  undecided: Entry[];
  errors: TypeFault[];
}

/** Analyses files, given by name and text, without the command or a build. */
export async function analyseFiles(
  release: string,
  files: Record<string, string>,
  { kinds, methods = false, options = {}, modules = [], errors = false }: Settings = {},
): Promise<Analysed> {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "strict-array-lib-")));
  const prepared = (name: string): string => {
    fs.mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
    return path.join(home, name);
  };
  const link = (name: string, target: string): void =>
    fs.symlinkSync(path.join(projectRoot, "node_modules", target), prepared(`node_modules/${name}`), "junction");
  const compilers = new Compilers();
  try {
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(prepared(name), text);
    const roots = Object.keys(files).filter(
      (name) => /\.([cm]?tsx?|vue)$/.test(name) && !name.includes("node_modules/"),
    );
    const config = prepared("tsconfig.json");
    fs.writeFileSync(config, JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, files: roots }));
    link("typescript", `typescript-${release}`);
    for (const name of modules) link(name, name);
    const project = await compilers.projectAt(config);
    const request: Request = {
      configs: [config],
      mayBeEmpty: [],
      level: "all",
      kinds,
      methods,
      files: [],
      ignore: [],
    };
    const tally = new Tally();
    survey([project], request, tally, { progress: () => undefined });
    const local = <Each extends { file: string | undefined }>(each: Each): Each => ({
      ...each,
      file: path.relative(home, each.file ?? config).replaceAll(path.sep, "/"),
    });
    const { reports, undecided } = tally.results();
    const faults = errors ? project.open().typeErrors(roots.map((name) => path.join(home, name))) : [];
    return { findings: reports.map(local), undecided: undecided.map(local), errors: faults.map(local) };
  } finally {
    compilers.close();
    fs.rmSync(home, { recursive: true, force: true });
  }
}
