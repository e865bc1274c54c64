// The analysis as the command and the lint rule see it. They import nothing else from this folder.
import type ts from "typescript";
import { Comparison } from "./comparison/comparison.js";
import type { Node, TypedProgram } from "./compiler/program.js";
import type { Finding } from "./findings/finding.js";
import { type Outcome, outcomeOf, type Selection } from "./findings/reports.js";
import { sitesIn } from "./findings/sites/all.js";
import type { Site } from "./findings/sites/site.js";
import { type Insertion, insertionsFor } from "./fixes/annotations.js";
import { HOPELESS, type Plan, readonlyPlanFor } from "./fixes/readonly-plan.js";
import { type Story, storyOf } from "./fixes/story.js";
import { type Suggestion, suggestionsFor } from "./fixes/suggestions.js";
import { FINDERS, KINDS, namesOf, WIDENING_KINDS } from "./kinds.js";
import { memoized } from "./memo.js";
import { STATE_LIBRARIES } from "./pitfalls/libraries/all.js";
import { Model } from "./semantic/model.js";
import type { IndexCache } from "./semantic/symbols.js";
import { isScaffolding, writtenOnce } from "./syntax/components.js";

export { classicProgram } from "./compiler/classic.js";
export { copiedRangeOf, markAsComponent, type Range, writtenRangeOf, writtenTextOf } from "./compiler/generated.js";
export { isMapped, nativeProgram } from "./compiler/native.js";
export { isSourceName, type Node, type TypedProgram } from "./compiler/program.js";
export type { Finding } from "./findings/finding.js";
export { KINDS, messagesOf, namesOf, PITFALL_KINDS, WIDENING_KINDS } from "./kinds.js";
export { filledIn } from "./findings/messages.js";
export { type Level, type Report } from "./findings/reports.js";
export type { Verdict } from "./findings/verdicts.js";
export { type Cause, CAUSES } from "./reasons.js";
export { isSeenElsewhere } from "./syntax/exports.js";
export { ancestorsOf, manifestIn, readManifest } from "./dependencies/manifests.js";
export {
  cutsOfImports,
  isRemovable,
  isUnderDirective,
  leftUnused,
  mentions,
  type Usage,
  usagesIn,
} from "./workarounds/leftovers.js";
export { observationsIn } from "./workarounds/observed-types.js";
export { type CallTypes, callTypesIn, type Workaround, workaroundsIn } from "./workarounds/workarounds.js";
export { positionAt } from "./syntax/nodes.js";
export type { IndexCache, Outcome, Selection };

/** The packages without whose types `state-mutation` cannot tell what a framework holds. */
export const STATE_MODULES = STATE_LIBRARIES.flatMap(({ modules }) => modules);

export interface AnalysisOptions {
  /** The kinds to report. By default, all but the pitfalls. */
  kinds?: string[] | undefined;
  /** Also judge the methods that are narrower than their callers think. */
  methods?: boolean | undefined;
  /** Carries what is known of unchanged files from one program to the next. */
  indexes?: IndexCache | undefined;
  /** The words of the files that may use this code and that the compiler cannot read, such as components. */
  unreadWords?: ReadonlySet<string> | undefined;
}

export interface Analysis {
  /** Says that these files are about to be judged, which saves trips to TypeScript 7. */
  expect(files: ts.SourceFile[]): void;
  /** Every verdict in a file, in order. A file is judged when it is first asked about. */
  findingsIn(file: ts.SourceFile): Finding[];
  /** The values that hold a wider collection than is expected of them, with a verdict or without. */
  comparedIn(file: ts.SourceFile): Node[];
  outcomeIn(file: ts.SourceFile, selection: Selection): Outcome;
  suggestionsFor(finding: Finding): Suggestion[];
  /** Best asked once every file is judged, since it goes by the types that have been seen to meet. */
  readonlyPlanFor(finding: Finding): Plan | undefined;
  insertionsFor(annotation: Node): Insertion[];
  storyOf(finding: Finding, cwd: string): Story;
}

/** The analysis of one program, which owns all its state. */
export function analyse(
  program: TypedProgram,
  {
    kinds = namesOf(WIDENING_KINDS),
    methods = false,
    indexes = new WeakMap(),
    unreadWords = new Set(),
  }: AnalysisOptions = {},
): Analysis {
  const model = new Model(program, indexes, unreadWords);
  const comparison = new Comparison(model, methods);
  const sites = new Map<ts.SourceFile, Site[]>();
  const sitesOf = memoized((file: ts.SourceFile) => sitesIn([file], model, comparison).get(file)!, sites);
  const findingsOf = (wanted: string[], file: ts.SourceFile): Finding[] =>
    writtenOnce(
      FINDERS.filter((finder) => namesOf(finder.kinds).some((name) => wanted.includes(name)))
        .flatMap(({ find }) => find(file, model, () => sitesOf(file), methods))
        .filter(({ node, kind }) => wanted.includes(kind.name) && !isScaffolding(node)),
    ).sort((left, right) => left.node.pos - right.node.pos);
  const findingsIn = memoized((file: ts.SourceFile) => findingsOf(kinds, file));
  const otherKinds = namesOf(KINDS).filter((name) => !kinds.includes(name));
  const planFor = ({ widening, judgement }: Finding): Plan | undefined =>
    widening && (judgement.verdict === "corrupts" ? HOPELESS : readonlyPlanFor(widening, comparison.compared, model));
  return {
    expect(files) {
      if (!program.ahead || !namesOf(WIDENING_KINDS).some((name) => kinds.includes(name))) return;
      for (const [file, found] of sitesIn(files, model, comparison)) sites.set(file, found);
    },
    findingsIn,
    comparedIn: (file) => sitesOf(file).map(({ node }) => node),
    readonlyPlanFor: planFor,
    insertionsFor: (annotation) => insertionsFor(annotation, model),
    storyOf: (finding, cwd) => storyOf(finding, planFor(finding), model, cwd),
    outcomeIn: (file, selection) => outcomeOf(file, findingsIn(file), selection, () => findingsOf(otherKinds, file)),
    suggestionsFor: (finding) => (finding.widening ? suggestionsFor(finding.widening, planFor(finding)!, model) : []),
  };
}
