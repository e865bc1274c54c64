// Which workarounds the stock lib needs and the active one does not.
import type ts from "typescript";
import {
  copiedRangeOf,
  importsLeftUnused,
  observedTypesIn,
  positionAt,
  type Range,
  type Workaround,
  workaroundsIn,
  writtenRangeOf,
  writtenTextOf,
} from "../../analysis/analyse.js";
import type { Compilers, Project } from "../compilers/compilers.js";
import type { OpenProject, Overlay } from "../compilers/project.js";
import { countReasons, Pipeline } from "../edits/pipeline.js";
import { edited, inOrder, offsetBefore, type Proposal, type Replacement } from "../edits/proposal.js";
import { selectorOf } from "../io/selection.js";
import { shown } from "../io/text-file.js";
import type { Needless, Request, Tidied } from "../worker/protocol.js";

const UNUSED_DIRECTIVE = 2578;

interface Removal extends Proposal {
  workaround: Workaround;
  source: ts.SourceFile;
  /** That of the workaround, in the text as the user wrote it. */
  range: Range;
}

function using<Result>(opened: OpenProject, use: (opened: OpenProject) => Result): Result {
  try {
    return use(opened);
  } finally {
    opened.close();
  }
}

/** `undefined` if one of them is in code that is generated for a component. */
function cutting(cuts: Range[], source: ts.SourceFile): Replacement[] | undefined {
  const copied = cuts.map(([start, end]) => copiedRangeOf(source, start, end));
  if (!copied.every((each) => each !== undefined)) return undefined;
  return copied.map(([start, end]) => ({ file: source.fileName, start, end, text: "" }));
}

function removalOf(workaround: Workaround, source: ts.SourceFile): Removal | [] {
  const [replacements, range] = [cutting(workaround.cuts, source), writtenRangeOf(source, ...workaround.range)];
  if (!replacements || !range) return [];
  const [first, last] = range.map((offset) => positionAt(source, offset).line) as [number, number];
  return {
    workaround,
    source,
    range,
    replacements,
    touched: new Map([[source.fileName, new Set(Array.from({ length: last - first + 1 }, (_, at) => first + at))]]),
    isExported: workaround.isExported,
  };
}

/** The type of each workaround's call once all are gone, and the offsets at which errors then start. */
function outcomeWithout(
  removals: Removal[],
  project: Project,
  overlay: Overlay,
): { types: string[]; isRefused: boolean[] } {
  const replacements = removals.flatMap((each) => each.replacements);
  const texts = edited(new Map(removals.map(({ source }) => [source.fileName, writtenTextOf(source)])), replacements);
  return using(project.openAnyway(new Map([...overlay, ...texts])), (opened) => {
    const program = opened.program();
    const observed = new Map(
      program.files
        .filter(({ fileName }) => texts.has(fileName))
        .map((file) => [file.fileName, observedTypesIn(file, program)]),
    );
    const errors = opened
      .typeErrors([...texts.keys()])
      .map(({ file = "", start }) => ({ file, start: offsetBefore(start, inOrder(replacements, file)) }));
    return {
      types: removals.map(({ source, workaround }) => observed.get(source.fileName)!(workaround.call)),
      isRefused: removals.map(({ source, range }) =>
        errors.some(({ file, start }) => file === source.fileName && start >= range[0] && start < range[1]),
      ),
    };
  });
}

/** The workarounds of one project that leave their call's type as it is, and without which stock refuses the call or types it otherwise. */
function candidatesIn(project: Project, request: Request, overlay: Overlay, sources: Set<string>): Removal[] {
  const isWanted = selectorOf(request);
  const found = using(project.open(overlay), (opened) => {
    const program = opened.program();
    const files = program.files.filter(
      ({ fileName }) => !sources.has(fileName) && sources.add(fileName) && isWanted(fileName),
    );
    const directed = files.filter(({ text }) => text.includes("@ts-expect-error")).map(({ fileName }) => fileName);
    const unused = (directed.length > 0 ? opened.typeErrors(directed) : []).filter(
      ({ code }) => code === UNUSED_DIRECTIVE,
    );
    return files.flatMap((file) => {
      const directives = unused.flatMap((error) => (error.file === file.fileName ? error.start : []));
      return workaroundsIn(file, program, directives).flatMap((each) => removalOf(each, file));
    });
  });
  if (found.length === 0) return [];
  const ours = outcomeWithout(found, project, overlay);
  const kept = found.filter(({ workaround }, at) => ours.types[at] === workaround.type && !ours.isRefused[at]);
  if (kept.length === 0) return [];
  const stock = outcomeWithout(
    kept,
    project,
    new Map([...overlay, [project.config, request.stockConfigs![project.config]!]]),
  );
  return kept.filter(({ workaround }, at) => stock.isRefused[at] || stock.types[at] !== workaround.type);
}

/** Works out the edits, and writes nothing. A removal can make another needless, so it goes on until a round finds none. */
export async function needlessIn(
  projects: Project[],
  request: Request,
  compilers: Compilers,
  progress: (text: string) => void,
): Promise<Tidied> {
  const pipeline = new Pipeline(projects, request, compilers);
  for (const [config, text] of Object.entries(request.ownConfigs ?? {})) pipeline.overlay.set(config, text);
  const needless: Needless[] = [];
  const rounds: Replacement[][] = [];
  const originals = new Map<string, ts.SourceFile>();
  const complete = (chosen: Removal[]): Replacement[] =>
    [...new Set(chosen.map(({ source }) => source))].flatMap((source) => {
      const cuts = chosen.flatMap((each) => (each.source === source ? each.workaround.cuts : []));
      const keepsImports = projects.some(({ options }) => options.verbatimModuleSyntax);
      return cutting(importsLeftUnused(source, cuts, keepsImports), source) ?? [];
    });
  for (;;) {
    const sources = new Set<string>();
    const proposals = projects.flatMap((project) => {
      progress(`${shown(project.config)}: loading`);
      const isDue = project.rootFiles.length > 0 && project.config in request.stockConfigs!;
      return isDue
        ? candidatesIn(project, request, pipeline.overlay, sources).map((each) => ({ ...each, project }))
        : [];
    });
    progress(`asking the compiler about ${proposals.length} workarounds`);
    const texts = new Map(proposals.map(({ source }) => [source.fileName, writtenTextOf(source)]));
    const confirmed = await pipeline.verify<Removal & { project: Project }>({
      proposals,
      texts,
      sources: [...sources],
      complete,
    });
    for (const { source, workaround, project } of confirmed) {
      const { fileName: file } = source;
      if (!originals.has(file)) originals.set(file, source);
      const [written] = writtenRangeOf(source, workaround.start, Infinity)!;
      const start = rounds.reduceRight((at, round) => offsetBefore(at, inOrder(round, file)), written);
      needless.push({
        config: project.config,
        file,
        ...positionAt(originals.get(file)!, start),
        kind: workaround.kind,
      });
    }
    if (confirmed.length === 0 || request.ownConfigs) {
      const left = countReasons(proposals.flatMap((each) => pipeline.refusals.get(each) ?? []));
      return { files: pipeline.files(), needless, left, sources: [...sources] };
    }
    rounds.push([...confirmed.flatMap(({ replacements }) => replacements), ...complete(confirmed)]);
  }
}
