// Removes, round by round, the workarounds whose removal is shown to change nothing.
import type ts from "typescript";
import {
  cutsOfImports,
  isRemovable,
  isUnderDirective,
  leftUnused,
  mentions,
  positionAt,
  type Range,
  writtenRangeOf,
  writtenTextOf,
} from "../../analysis/analyse.js";
import type { Compilers, Project } from "../compilers/compilers.js";
import { Pipeline } from "../edits/pipeline.js";
import { inOrder, offsetBefore, type Replacement } from "../edits/proposal.js";
import { selectorOf } from "../io/selection.js";
import { portable, shown } from "../io/text-file.js";
import type { Needless, Request, Tidied } from "../worker/protocol.js";
import { candidatesIn, cutting, type Removal } from "./candidates.js";

const cutsIn = (source: ts.SourceFile, removals: Removal[]): Range[] =>
  removals.flatMap((each) => (each.source === source ? each.workaround.cuts : []));

/** Why a removal would leave something behind, if all of `removals` were made. */
function leftoverOf(
  { workaround: { cuts }, source, usages }: Removal,
  removals: Removal[],
  keepsImports: boolean,
): string | undefined {
  if (cuts.some((cut) => isUnderDirective(source, ...cut))) return "a linter's directive may be there for it";
  const unused = leftUnused(usages, cutsIn(source, removals)).find(
    (each) => mentions(each, cuts) && !isRemovable(each, keepsImports),
  );
  return unused && `\`${unused.name}\` would be left unused`;
}

/** Works out the edits, and writes nothing. A removal can make another needless, so it goes on until a round finds none. */
export async function needlessIn(
  projects: Project[],
  request: Request,
  compilers: Compilers,
  progress: (text: string) => void,
): Promise<Tidied> {
  const pipeline = new Pipeline(projects, request, compilers, "same-types", progress);
  for (const [config, text] of Object.entries(request.ownConfigs ?? {})) pipeline.overlay.set(config, text);
  const keepsImports = projects.some(({ options }) => options.verbatimModuleSyntax);
  const complete = (chosen: Removal[]): Replacement[] =>
    [...new Map(chosen.map(({ source, usages }) => [source, usages]))].flatMap(([source, usages]) => {
      const imports = leftUnused(usages, cutsIn(source, chosen)).map(({ declaration }) => declaration);
      return cutting(cutsOfImports(imports, keepsImports), source) ?? [];
    });
  const rounds: Replacement[][] = [];
  const originals = new Map<string, ts.SourceFile>();
  const listed = ({ source, workaround, project }: Removal): Needless => {
    const { fileName: file } = source;
    if (!originals.has(file)) originals.set(file, source);
    const [written] = writtenRangeOf(source, workaround.start, Infinity)!;
    const start = rounds.reduceRight((at, round) => offsetBefore(at, inOrder(round, file)), written);
    return { config: project.config, file, ...positionAt(originals.get(file)!, start), kind: workaround.kind };
  };

  const [needless, sources] = [[] as Needless[], new Set<string>()];
  let [isWanted, left] = [selectorOf(request), [] as Tidied["left"]];
  for (;;) {
    const seen = new Set<string>();
    const isDue = (file: string): boolean =>
      !seen.has(file) && Boolean(seen.add(file) && sources.add(file)) && isWanted(file);
    const found = projects.flatMap((project) => {
      progress(`${shown(project.config)}: looking for workarounds`);
      const stockConfig = request.stockConfigs![project.config];
      return project.rootFiles.length > 0 && stockConfig
        ? candidatesIn(project, isDue, pipeline.overlay, stockConfig)
        : [];
    });
    const possible = found.filter(({ obstacle }) => !obstacle);
    for (const removal of found) {
      const reason = removal.obstacle ?? leftoverOf(removal, possible, keepsImports);
      if (reason) pipeline.refusals.set(removal, reason);
    }
    const proposals = found.filter((each) => !pipeline.refusals.has(each));
    const texts = new Map(proposals.map(({ source }) => [source.fileName, writtenTextOf(source)]));
    const confirmed = await pipeline.verify({ proposals, texts, sources: [...sources], complete });
    needless.push(...confirmed.map(listed));
    const refused = found.flatMap((removal) => {
      const reason = pipeline.refusals.get(removal);
      if (reason === undefined) return [];
      return {
        ...listed(removal),
        reason: reason.startsWith("in ") ? reason : `in ${portable(removal.project.config)}, ${reason}`,
      };
    });
    left = [...left.filter(({ file }) => !isWanted(file)), ...refused];
    if (confirmed.length === 0 || request.ownConfigs)
      return { files: pipeline.files(), needless, left, sources: [...sources] };
    rounds.push([...confirmed.flatMap(({ replacements }) => replacements), ...complete(confirmed)]);
    // No type has changed, so the other files have nothing new.
    const editedFiles = new Set(confirmed.map(({ source }) => source.fileName));
    isWanted = (file) => editedFiles.has(file);
  }
}
