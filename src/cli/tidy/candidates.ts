// Which workarounds of a project the stock lib needs, and the active one does not.
import type ts from "typescript";
import {
  type CallTypes,
  callTypesIn,
  copiedRangeOf,
  positionAt,
  type Range,
  type Usage,
  usagesIn,
  type Workaround,
  workaroundsIn,
  writtenRangeOf,
  writtenTextOf,
} from "../../analysis/analyse.js";
import type { Project } from "../compilers/compilers.js";
import { type OpenProject, type Overlay, using } from "../compilers/project.js";
import { edited, inOrder, offsetBefore, type Proposal, type Replacement } from "../edits/proposal.js";

const UNUSED_DIRECTIVE = 2578;

export interface Removal extends Proposal {
  project: Project;
  workaround: Workaround;
  source: ts.SourceFile;
  /** That of the workaround, in the text as the user wrote it. */
  range: Range;
  /** The names that the workarounds of its file mention. */
  usages: Usage[];
  /** Why it has to stay, where that is known before any trial. */
  obstacle?: string;
}

/** `undefined` if one of them is in code that is generated for a component. */
export function cutting(cuts: Range[], source: ts.SourceFile): Replacement[] | undefined {
  const copied = cuts.map(([start, end]) => copiedRangeOf(source, start, end));
  if (!copied.every((each) => each !== undefined)) return undefined;
  return copied.map(([start, end]) => ({ file: source.fileName, start, end, text: "" }));
}

function removalOf(workaround: Workaround, source: ts.SourceFile, project: Project): Removal | [] {
  const [replacements, range] = [cutting(workaround.cuts, source), writtenRangeOf(source, ...workaround.range)];
  if (!replacements || !range) return [];
  const [first, last] = range.map((offset) => positionAt(source, offset).line) as [number, number];
  const touched = new Map([
    [source.fileName, new Set(Array.from({ length: last - first + 1 }, (_, at) => first + at))],
  ]);
  return { project, workaround, source, range, replacements, touched, isExported: false, usages: [] };
}

/** What a compiler makes of the call of a workaround. */
interface Reading extends Partial<CallTypes> {
  /** The codes of the errors in it. */
  errors: number[];
}

/** `made` are the replacements that the opened project has. */
function readingsIn(opened: OpenProject, removals: Removal[], made: Replacement[] = []): Map<Removal, Reading> {
  const program = opened.program();
  const names = new Set(removals.map(({ source }) => source.fileName));
  const files = program.files.filter(({ fileName }) => names.has(fileName));
  return new Map(
    files.flatMap((file) => {
      const order = inOrder(made, file.fileName);
      const typesAt = callTypesIn(file, program);
      const errors = opened.typeErrors([file.fileName]);
      const own = removals.filter(({ source }) => source.fileName === file.fileName);
      return own.map((removal): [Removal, Reading] => {
        const types = removal.workaround.call < 0 ? undefined : typesAt(removal.workaround.call);
        const isIn = (offset: number, [start, end]: Range): boolean => offset >= start && offset < end;
        const callbacks = types?.callbacks.map((range) => writtenRangeOf(file, ...range) ?? range) ?? [];
        const inCall = errors.filter(
          ({ start }) =>
            isIn(offsetBefore(start, order), removal.range) && !callbacks.some((range) => isIn(start, range)),
        );
        return [removal, { ...types, errors: inCall.map(({ code }) => code) }];
      });
    }),
  );
}

/** Groups in which no two share a call, so that what happens to a call is due to one workaround. */
function apart(removals: Removal[]): Removal[][] {
  const groups: Removal[][] = [];
  for (const removal of removals) {
    const overlaps = ({ source, range }: Removal): boolean =>
      source === removal.source && range[0] < removal.range[1] && removal.range[0] < range[1];
    const group = groups.find((each) => !each.some(overlaps));
    if (group) group.push(removal);
    else groups.push([removal]);
  }
  return groups;
}

/** Of each workaround's call, once the workaround is gone. */
function readingsWithout(removals: Removal[], project: Project, overlay: Overlay): Map<Removal, Reading> {
  return new Map(
    apart(removals).flatMap((group) => {
      const made = group.flatMap(({ replacements }) => replacements);
      const texts = edited(new Map(group.map(({ source }) => [source.fileName, writtenTextOf(source)])), made);
      return using(project.openAnyway(new Map([...overlay, ...texts])), (opened) => [
        ...readingsIn(opened, group, made),
      ]);
    }),
  );
}

/** The workarounds that may be needless, with the types that their calls have now. */
function suspectsIn(
  opened: OpenProject,
  project: Project,
  isDue: (file: string) => boolean,
): Map<Removal, CallTypes | undefined> {
  const program = opened.program();
  return new Map(
    program.files
      .filter(({ fileName }) => isDue(fileName))
      .flatMap((file) => {
        const errors = file.text.includes("@ts-expect-error") ? opened.typeErrors([file.fileName]) : [];
        const directives = errors.filter(({ code }) => code === UNUSED_DIRECTIVE).map(({ start }) => start);
        const workarounds = workaroundsIn(file, directives);
        if (workarounds.length === 0) return [];
        const typesAt = callTypesIn(file, program);
        const suspects = workarounds
          .flatMap((each) => removalOf(each, file, project))
          .map((each) => [each, each.workaround.call < 0 ? undefined : typesAt(each.workaround.call)] as const)
          .filter(([{ workaround }, types]) => !workaround.isOnResult || types!.asserted !== "other");
        const usages =
          suspects.length > 0
            ? usagesIn(
                file,
                suspects.flatMap(([{ workaround }]) => workaround.cuts),
                program,
              )
            : [];
        for (const [each] of suspects) each.usages = usages;
        return suspects;
      }),
  );
}

/** `stockConfig` is the text that puts the project on the stock lib. */
export function candidatesIn(
  project: Project,
  isDue: (file: string) => boolean,
  overlay: Overlay,
  stockConfig: string,
): Removal[] {
  const now = using(project.open(overlay), (opened) => suspectsIn(opened, project, isDue));
  const ours = readingsWithout(
    [...now.keys()].filter(({ workaround }) => !workaround.isOnResult && workaround.call >= 0),
    project,
    overlay,
  );
  const needless = [...now].flatMap(([removal, types]) => {
    const without = ours.get(removal);
    return !without || (without.errors.length === 0 && without.result === types!.result) ? removal : [];
  });
  if (needless.length === 0) return [];

  const onStock = new Map([...overlay, [project.config, stockConfig]]);
  const kept = using(project.openAnyway(onStock), (opened) => readingsIn(opened, needless));
  const without = readingsWithout(
    needless.filter((each) => ours.has(each)),
    project,
    onStock,
  );
  return needless.flatMap((removal): Removal | [] => {
    const [before, after] = [kept.get(removal), without.get(removal)];
    if (!before) return [];
    if (removal.workaround.call < 0) return before.errors.includes(UNUSED_DIRECTIVE) ? [] : removal;
    if (removal.workaround.isOnResult) {
      if (now.get(removal)!.asserted === "same") return before.asserted === "same" ? [] : removal;
      const obstacle = "the cast gives the value a wider type than it has without it";
      return before.asserted === "other" ? { ...removal, obstacle } : [];
    }
    // Where an operand has changed, another removal is the cause.
    const isOwnDoing = after?.operands === before.operands && before.errors.length === 0;
    return isOwnDoing && (after!.errors.length > 0 || after!.result !== before.result) ? removal : [];
  });
}
