// The verdict on each widening of an array, a set or a map.
import type ts from "typescript";
import type { Type } from "../compiler/program.js";
import type { Forward } from "../flow/forward.js";
import type { Subject } from "../flow/places.js";
import { because } from "../flow/reasons.js";
import type { Search } from "../flow/search.js";
import { select } from "../semantic/assignments.js";
import type { Model } from "../semantic/model.js";
import { HIDDEN, isNamed, propertyStep } from "../semantic/paths.js";
import type { Collection, Types } from "../semantic/types.js";
import { memoized } from "../syntax/memo.js";
import { nameNodeOf, type Node } from "../syntax/nodes.js";
import { isFunction } from "../syntax/routines.js";
import type { WiderCollection } from "./comparison.js";
import type { Finding } from "./finding.js";
import { freshnessOf, relianceOn } from "./freshness.js";
import type { Site } from "./sites.js";
import { startAt } from "./starts.js";
import { type Judgement, judgeBothWays, judgeForHarm, SAFE, undecided, undecidedAt, worstOf } from "./verdicts.js";
import { judgeWrite } from "./writes.js";

/** A collection is of interest wherever its type lets through more than the narrow one. */
function subjectFor(narrow: Collection, types: Types): Subject {
  const isVisibleAs = (type: Type): boolean => {
    const view = types.collectionOf(type);
    if (!view || view.kind !== narrow.kind || view.slots.every((slot) => types.has(slot, "Any"))) return false;
    return (
      types.isWider(narrow, view) ||
      (narrow.isTuple && !view.isTuple) ||
      (view.type !== narrow.type && types.mentionsGeneric(view.type))
    );
  };
  const mayBe = (type: Type): boolean =>
    types.mentionsGeneric(type) ||
    types.mentionsGeneric(narrow.type) ||
    types.settled(type).some((each) => types.isAssignable(narrow.type, each));
  return { isVisibleAs: memoized(isVisibleAs), mayBe: memoized(mayBe) };
}

/** Starts in the function at a site, in each call that gives it the narrow collection. */
function startInCallee(site: Site, { path, argument }: WiderCollection, forward: Forward, search: Search): void {
  const { calls, gaps } = search.fateOfFunction((inner) => startAt(site, path, 0, inner, search));
  const origins =
    site.isMember && isFunction(site.node)
      ? { made: [{ node: site.node, context: undefined }], outside: [], gap: undefined }
      : search.originsOf(
          {
            node: site.isMember ? ((site.node as ts.PropertyDeclaration).initializer ?? site.node) : site.node,
            path,
            context: undefined,
          },
          { isAside: true, byName: search.byName },
        );
  if (origins.gap) forward.escape(origins.gap);
  if (origins.outside.length > 0)
    forward.escape({ reason: because("no-source", "it is given to a function without source"), node: site.node });
  const carried = { path: [propertyStep(String(argument!.index)), ...argument!.path], shared: argument!.path.length };
  const unseen = { site: site.node, callee: site.node, given: [], isOpen: true };
  const callers = [
    ...calls,
    ...(gaps.length > 0 ? [{ invocation: unseen, place: { context: undefined, doubt: undefined } }] : []),
  ];
  for (const { node: routine, context } of origins.made.filter(({ node }) => isFunction(node))) {
    for (const { invocation, place } of callers) {
      const frame = search.frames.enter(routine, invocation, place.context, context);
      forward.entries.bindArguments(routine, { ...carried, context: frame, doubt: place.doubt });
    }
  }
}

function follow(site: Site, mismatch: WiderCollection, search: Search): Judgement {
  const { path, narrow, argument } = mismatch;
  const { mutations, gaps } = search.follow(subjectFor(narrow, search.model.types), (forward) =>
    argument
      ? startInCallee(site, mismatch, forward, search)
      : startAt(site, path, sharedStepsOf(path), forward, search),
  );
  search.renewBudget();
  const judgements: Judgement[] = [];
  for (const { mutation, place } of mutations) {
    const judgement = judgeWrite(mutation, place, narrow, site.node, search);
    if (judgement.verdict !== "corrupts") judgements.push(judgement);
    else return { ...judgement, argument: argument && narrowArgumentOf(place.context, argument.index, site.node) };
  }
  return worstOf([...judgements, ...gaps.map(undecidedAt)]);
}

/** The steps after the last call: what a function returns is not the function's to keep. */
const sharedStepsOf = (path: readonly string[]): number => path.length - 1 - path.lastIndexOf("()");

/** Where a function type hides a wider parameter, the argument in the same file is the better place for a report. */
function narrowArgumentOf(context: Parameters<Search["calleesOf"]>[1], index: number, site: Node): Node | undefined {
  let frame = context;
  while (frame?.caller) frame = frame.caller;
  const [given] = frame ? select(frame.invocation.given, propertyStep(String(index))) : [];
  return given?.from.length === 0 && given.node.getSourceFile() === site.getSourceFile() ? given.node : undefined;
}

/** `undefined` if it is no widening after all. */
function judge(site: Site, mismatch: WiderCollection, model: Model, isSettled: boolean): Judgement | undefined {
  const { path, narrow, wide, argument, isLatent } = mismatch;
  // A tuple that is seen as a list of the same elements can only lose its length. That counts where it is shown.
  const isSameList = isLatent && narrow.isTuple && !model.types.isWider(narrow, wide);
  const seeksHarm = isSettled || isSameList;
  const judgeIn = (search: Search): Judgement => follow(site, mismatch, search);
  const harm = seeksHarm && !path.includes(HIDDEN) ? judgeForHarm(model, judgeIn) : undefined;
  if (seeksHarm && harm?.verdict !== "corrupts") return undefined;
  const freshness = argument || (site.isMember && path[0] !== "()") ? "held" : freshnessOf(site.node, path, model);
  if (freshness === "fresh") return undefined;
  if (path.includes(HIDDEN)) return undecided(because("no-source", "it is held by a class without source"));

  let judgement = harm ?? judgeBothWays(model, judgeIn, site.isRecursive);
  if (judgement === SAFE && site.isRecursive && site.collections.every((each) => !each.path.some(isNamed)))
    judgement = undecided(because("unfollowed-type", "its type holds itself, and only the first level was followed"));
  const reliance =
    judgement === SAFE || argument || site.isMember ? undefined : relianceOn(site.node, path, wide, model);
  if (judgement === SAFE || reliance === "none") return isLatent || freshness === "unknown" ? undefined : SAFE;
  if (judgement.verdict !== "corrupts") return judgement;
  if (freshness === "unknown")
    return undecided(
      because("no-source", "it comes from a function without source, which may or may not keep it"),
      judgement.cause,
    );
  if (reliance === "cast")
    return undecided(because("narrow-type-unused", "its narrow type comes from a cast"), judgement.cause);
  return reliance === "unsure"
    ? undecided(because("narrow-type-unused", "nothing may see its narrow type again"), judgement.cause)
    : judgement;
}

export function findingFor(
  node: Node,
  mismatch: Pick<WiderCollection, "narrow" | "wide" | "path" | "argument">,
  judgement: Judgement,
  { types }: Model,
): Omit<Finding, "node"> {
  const { narrow, wide, path, argument } = mismatch;
  return {
    kind: narrow.kind === "array" ? "array" : "collection",
    judgement,
    describe: () => ({ from: types.describe(narrow), to: types.describe(wide) }),
    widening: { node, path, narrow, wide, argument: argument?.index, inArgument: argument?.path },
  };
}

/** One finding for a site: that of the collection in it which fares worst. */
export function wideningAt(site: Site, model: Model): Finding | undefined {
  const judged: { mismatch: WiderCollection; judgement: Judgement }[] = [];
  for (const mismatch of site.collections) {
    const isSettled = judged.some(({ judgement }) => judgement !== SAFE);
    const judgement = judge(site, mismatch, model, isSettled);
    if (judgement) judged.push({ mismatch, judgement });
    if (judgement?.verdict === "corrupts") break;
  }
  const worst = worstOf([
    ...judged.map(({ judgement }) => judgement),
    ...(site.gap && judged.length > 0 ? [undecided(site.gap)] : []),
  ]);
  const mismatch = (judged.find(({ judgement }) => judgement === worst) ?? judged[0])?.mismatch;
  const named = site.isMember || (isFunction(site.node) && nameNodeOf(site.node)) ? nameNodeOf(site.node)! : site.node;
  const node = (worst.verdict === "corrupts" && worst.argument) || named;
  if (mismatch) return { ...findingFor(site.node, mismatch, worst, model), node };
  if (!site.gap) return undefined;
  const print = (type: Type | undefined): string => (type ? model.program.print(type) : "wider type");
  const describe = (): { from: string; to: string } => ({
    from: print(model.types.of(site.node)),
    to: print(site.isMember ? undefined : model.types.contextOf(site.node)),
  });
  return { kind: "collection", node, judgement: undecided(site.gap), describe };
}
