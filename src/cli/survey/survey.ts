// Goes through the projects, and hands on each file in which reports are wanted.
import path from "node:path";
import type ts from "typescript";
import { analyse, type Analysis, type IndexCache, isSourceName, type Outcome } from "../../analysis/analyse.js";
import type { Request } from "../worker/protocol.js";
import { selectorOf } from "../io/selection.js";
import { portable, shown } from "../io/text-file.js";
import type { Project } from "../compilers/compilers.js";
import type { Overlay } from "../compilers/project.js";
import type { Tally } from "./tally.js";

/** The options that say where files go, or which are read, and leave the types in a file as they are. */
const PLACEMENT =
  /^(configFilePath|out(Dir|File)|rootDirs?|declaration\w*|tsBuildInfoFile|composite|incremental|noEmit\w*|emitDeclarationOnly|\w*[sS]ourceMap|pathsBasePath)$/;

const settingsOf = ({ compiler, options }: Project): string =>
  JSON.stringify([
    compiler,
    Object.entries(options)
      .filter(([name]) => !PLACEMENT.test(name))
      .sort(),
  ]);

export interface Visitor {
  /** After all widenings of the project have been judged. */
  project?(analysis: Analysis, outcomes: Outcome[], project: Project): void;
  progress(text: string): void;
  overlay?: Overlay | undefined;
}

export function survey(projects: Project[], request: Request, tally: Tally, visitor: Visitor): void {
  const isWanted = selectorOf(request);
  const selection = { level: request.level, collections: true, cwd: process.cwd() };
  const indexes: IndexCache = new WeakMap();
  const earlier: { settings: string; files: Set<string> }[] = [];
  /** The files that have no widening under some settings. */
  const quiet = new Set<string>();

  for (const [at, project] of projects.entries()) {
    const { config, rootFiles } = project;
    if (rootFiles.length === 0 && request.mayBeEmpty.includes(config)) continue;
    const settings = settingsOf(project);
    // A project that references this one has already followed all of it.
    const sources = rootFiles.filter(isSourceName);
    const alike = earlier.filter((each) => each.settings === settings);
    if (sources.length > 0 && alike.some(({ files }) => sources.every((name) => files.has(name)))) continue;
    const kind = alike[0] ? earlier.indexOf(alike[0]) : earlier.length;

    const label = `${shown(config)} (${at + 1} of ${projects.length})`;
    visitor.progress(`${label}: loading`);
    const opened = project.open(visitor.overlay);
    try {
      const program = opened.program();
      const analysis = analyse(program, { methods: request.methods, indexes });
      const judge = (file: ts.SourceFile, index: number): Outcome | [] => {
        const { fileName } = file;
        tally.sources.add(path.resolve(fileName));
        if (quiet.has(`${kind} ${fileName}`) || !isWanted(fileName)) return [];
        visitor.progress(`${label}: file ${index + 1} of ${program.files.length}`);
        try {
          const outcome = analysis.outcomeIn(file, selection);
          if (analysis.findingsIn(file).length === 0) quiet.add(`${kind} ${fileName}`);
          if (!visitor.project) tally.add(file, outcome, analysis);
          return outcome;
        } catch (error) {
          if (!(error instanceof RangeError)) throw error;
          return (tally.skip("their code is nested too deeply", portable(fileName)), []);
        }
      };
      earlier.push({ settings, files: new Set(program.files.map(({ fileName }) => fileName)) });
      try {
        analysis.prepare(
          program.files.filter(({ fileName }) => !quiet.has(`${kind} ${fileName}`) && isWanted(fileName)),
        );
      } catch (error) {
        // The file that is nested too deeply is named when its turn comes.
        if (!(error instanceof RangeError)) throw error;
      }
      const outcomes = program.files.flatMap(judge);
      visitor.project?.(analysis, outcomes, project);
      tally.compilers.add(project.compiler);
    } finally {
      opened.close();
    }
  }
}
