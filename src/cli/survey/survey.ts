// Goes through the projects, and hands on each file in which reports are wanted.
import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { analyse, type Analysis, type IndexCache, type Outcome, STATE_MODULES } from "../../analysis/analyse.js";
import { referencesOf } from "../config/discovery.js";
import { SELECTS_NO_FILE } from "../config/projects.js";
import type { Request } from "../worker/protocol.js";
import { selectorOf } from "../io/selection.js";
import { portable, shown } from "../io/text-file.js";
import type { Project } from "../compilers/compilers.js";
import type { Overlay } from "../compilers/project.js";
import { unbuiltImportsIn, untypedFrameworksIn } from "./missing-imports.js";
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

/** More save hardly a trip, and leave the user longer without news. */
const FILES_AT_ONCE = 100;

function expectAll(files: ts.SourceFile[], analysis: Analysis): void {
  try {
    analysis.expect(files);
  } catch (error) {
    // Each file is then taken alone, which shows the one that is nested too deeply.
    if (!(error instanceof RangeError)) throw error;
  }
}

export interface Visitor {
  /** After all widenings of the project have been judged. */
  project?(analysis: Analysis, outcomes: Outcome[], project: Project): void;
  progress(text: string): void;
  overlay?: Overlay | undefined;
}

export function survey(projects: Project[], request: Request, tally: Tally, visitor: Visitor): void {
  const isWanted = selectorOf(request);
  const selection = {
    level: request.level,
    collections: true,
    cwd: process.cwd(),
    findsUnusedIgnores: request.findsUnusedIgnores,
  };
  const indexes: IndexCache = new WeakMap();
  const linked = new Map<string, boolean>();
  const wordsIn = (file: string): string[] => fs.readFileSync(file, "utf8").match(/[\w$]+/g) ?? [];
  const allRoots = new Set(projects.flatMap(({ rootFiles }) => rootFiles.map((name) => path.resolve(name))));
  const earlier: { settings: string; files: Set<string> }[] = [];
  /** The files that have no widening under some settings. */
  const quiet = new Set<string>();

  for (const [at, project] of projects.entries()) {
    const { config, rootFiles } = project;
    if (rootFiles.length === 0 && request.mayBeEmpty.includes(config)) {
      if (request.files.length === 0 && referencesOf(config).length === 0)
        tally.skip(SELECTS_NO_FILE, portable(config));
      continue;
    }
    const settings = settingsOf(project);
    // A project that references this one has already followed all of it, unless it lacks a declaration file.
    const alike = earlier.filter((each) => each.settings === settings);
    if (rootFiles.length > 0 && alike.some(({ files }) => rootFiles.every((name) => files.has(name)))) continue;
    const kind = alike[0] ? earlier.indexOf(alike[0]) : earlier.length;

    const label = `${shown(config)} (${at + 1} of ${projects.length})`;
    visitor.progress(`${label}: loading`);
    const opened = project.open(visitor.overlay);
    try {
      const program = opened.program();
      const names = opened.fileNames();
      for (const name of names) if (!name.includes("/node_modules/")) tally.read.add(path.resolve(name));
      const { opaqueFiles = [] } = opened;
      const unread = request.unread?.filter((file) => !allRoots.has(file) && !tally.read.has(file)) ?? [];
      const unreadWords = new Set([...unread, ...opaqueFiles].flatMap(wordsIn));
      for (const name of opaqueFiles.filter(isWanted)) tally.skip("vue-tsc reads only a part of them", portable(name));
      const analysis = analyse(program, { kinds: request.kinds, methods: request.methods, indexes, unreadWords });
      const roots = new Set(rootFiles);
      const frameworks = new Set(STATE_MODULES);
      // Under another project, a file may have lacked the types that this one gives it.
      const isDue = (name: string): boolean => isWanted(name) && (roots.has(name) || !quiet.has(`${kind} ${name}`));
      const due = program.files.filter(({ fileName }) => isDue(fileName));
      const judge = (file: ts.SourceFile, index: number): Outcome | [] => {
        const { fileName } = file;
        tally.sources.add(path.resolve(fileName));
        if (!isDue(fileName)) return [];
        for (const name of unbuiltImportsIn(file, program, linked))
          tally.skip("these linked packages are not built", name);
        for (const name of request.kinds?.includes("state-mutation")
          ? untypedFrameworksIn(file, program, frameworks)
          : [])
          tally.skip("the types of these frameworks are missing, so a write to their state goes unseen", name);
        visitor.progress(`${label}: file ${index + 1} of ${program.files.length}`);
        if (due.length > 0 && file === due[0]) expectAll(due.splice(0, FILES_AT_ONCE), analysis);
        try {
          const outcome = analysis.outcomeIn(file, selection);
          if (analysis.findingsIn(file).length === 0) quiet.add(`${kind} ${fileName}`);
          tally.add(file, outcome, analysis);
          return outcome;
        } catch (error) {
          if (!(error instanceof RangeError)) throw error;
          return (tally.skip("their code is nested too deeply", portable(fileName)), []);
        }
      };
      earlier.push({ settings, files: new Set(names) });
      const outcomes = program.files.flatMap(judge);
      visitor.project?.(analysis, outcomes, project);
      tally.compilers.add(project.compiler);
    } finally {
      opened.close();
    }
  }
}
