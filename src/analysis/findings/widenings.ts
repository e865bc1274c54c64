// The verdict on each widening of an array, a set or a map.
import type { WiderCollection } from "../comparison/comparison.js";
import type { Type } from "../compiler/program.js";
import { KEPT_UNDER_SYMBOL } from "../flow/bindings.js";
import type { Subject } from "../flow/places.js";
import type { Search } from "../flow/search.js";
import { memoized } from "../memo.js";
import { because, type Reason } from "../reasons.js";
import type { Model } from "../semantic/model.js";
import { HIDDEN, isNamed, propertyStep, RESULT, select, UNDER_SYMBOL } from "../semantic/paths.js";
import type { Types } from "../semantic/types.js";
import { nameNodeOf, type Node } from "../syntax/nodes.js";
import { isFunction } from "../syntax/routines.js";
import type { Finder, Finding, Kind } from "./finding.js";
import { freshnessOf, relianceOn } from "./freshness.js";
import { UNDECIDED } from "./messages.js";
import { hiddenWriteAt } from "./methods.js";
import type { Site } from "./sites/site.js";
import { sharedStepsOf, startAt, startInCallee } from "./starts.js";
import { judgeBothWays, judgeForHarm, type Judgement, SAFE, undecided, undecidedAt, worstOf } from "./verdicts.js";
import { judgeWrite } from "./writes.js";

const LABELS = { widened: "widened here", written: "written here" };

const AS_ARRAY = "An array of `{{from}}` is used as a mutable array of `{{to}}`";

const ARRAY: Kind = {
  name: "array",
  summary: "A mutable array is used as a wider mutable array.",
  labels: LABELS,
  messages: {
    corrupts: ["corrupted", AS_ARRAY + ", and {{place}} writes a value that `{{from}}` does not allow."],
    undecided: ["undecided", `${AS_ARRAY}, and whether that corrupts it ${UNDECIDED}`],
    listed: ["widened", `${AS_ARRAY}, through which other values could be written.`],
    reshaped: ["reshaped", "The tuple `{{from}}` is used as a mutable array of `{{to}}`, and {{place}} {{damage}} it."],
  },
};

const AS_COLLECTION = "A `{{from}}` is used as a `{{to}}`";

const COLLECTION: Kind = {
  name: "collection",
  summary: "A mutable map or set is used as a wider one.",
  labels: LABELS,
  messages: {
    corrupts: ["corruptedCollection", AS_COLLECTION + ", and {{place}} writes what `{{from}}` does not allow."],
    undecided: ["undecidedCollection", `${AS_COLLECTION}, and whether that corrupts it ${UNDECIDED}`],
    listed: ["widenedCollection", `${AS_COLLECTION}, through which other values could be written.`],
  },
};

/** A collection is of interest wherever its type lets through more than the narrow one. */
function subjectFor({ narrow, wide }: WiderCollection, types: Types): Subject {
  const isVisibleAs = (type: Type): boolean => {
    if (type === wide.type) return true;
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
  return { isCollection: true, isVisibleAs: memoized(isVisibleAs), mayBe: memoized(mayBe) };
}

function follow(site: Site, mismatch: WiderCollection, search: Search): Judgement {
  const { path, narrow, argument } = mismatch;
  const { mutations, gaps } = search.follow(subjectFor(mismatch, search.model.types), (forward) =>
    argument
      ? startInCallee(site, path, argument, forward, search)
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

/** Where a function type hides a wider parameter, the argument in the same file is the better place for a report. */
function narrowArgumentOf(context: Parameters<Search["calleesOf"]>[1], index: number, site: Node): Node | undefined {
  let frame = context;
  while (frame?.caller) frame = frame.caller;
  const [given] = frame ? select(frame.invocation.given, propertyStep(String(index))) : [];
  return given?.from.length === 0 && given.node.getSourceFile() === site.getSourceFile() ? given.node : undefined;
}

/** Why no search can reach a collection, if that is so. */
function unreachable({ uses }: Site, { path, argument }: WiderCollection): Reason | undefined {
  const steps = [...path, ...(argument?.path ?? []), ...(argument?.argument?.path ?? [])];
  if (steps.includes(HIDDEN))
    return because("no-source", "it is held by a generic type whose inside is not to be seen");
  if (steps.includes(UNDER_SYMBOL)) return KEPT_UNDER_SYMBOL;
  if (uses && argument) return because("unfollowed-type", "it is given to a function inside a type argument");
  const isFar = argument?.index === -1 || argument?.argument?.index === -1 || argument?.argument?.argument;
  return isFar ? because("unfollowed-type", "it is given as `this`, or to a callback of a callback") : undefined;
}

/** `undefined` if it is no widening after all. `isSettled` says that the site is not safe, whatever this one is. */
function judge(site: Site, mismatch: WiderCollection, model: Model, isSettled: boolean): Judgement | undefined {
  const { path, wide, argument, isLatent } = mismatch;
  const obstacle = unreachable(site, mismatch);
  if (obstacle) return undecided(obstacle);
  const judgeIn = (search: Search): Judgement => follow(site, mismatch, search);
  const harm = isSettled ? judgeForHarm(model, judgeIn) : undefined;
  if (isSettled && harm?.verdict !== "corrupts") return undefined;
  const isHeld = argument || site.uses || (site.isMember && !(path[0] === RESULT && isFunction(site.node)));
  const freshness = isHeld ? "held" : freshnessOf(site.node, path, model);
  if (freshness === "fresh") return undefined;

  let judgement = harm ?? judgeBothWays(model, judgeIn, site.isRecursive);
  if (judgement === SAFE && site.isRecursive && site.collections.every((each) => !each.path.some(isNamed)))
    judgement = undecided(because("unfollowed-type", "its type holds itself, and only the first level was followed"));
  const reliance =
    judgement === SAFE || argument || site.isMember || site.uses ? undefined : relianceOn(site.node, path, wide, model);
  if (judgement === SAFE || reliance === "none") return isLatent || freshness === "unknown" ? undefined : SAFE;
  if (judgement.verdict !== "corrupts") return judgement;
  if (freshness === "unknown")
    return undecided(
      because("no-source", "it comes from a function without source, which may or may not keep it"),
      judgement.cause,
    );
  if (mismatch.isAlternative)
    return undecided(because("run-time-choice", "only a run can tell if it has the narrow type"), judgement.cause);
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
    kind: narrow.kind === "array" ? ARRAY : COLLECTION,
    judgement,
    describe: () => ({ from: types.describe(narrow), to: types.describe(wide) }),
    widening: { node, path, narrow, wide, argument: argument?.index, inArgument: argument?.path },
  };
}

/** One finding for a site: that of the collection in it which fares worst. */
function wideningAt(site: Site, model: Model, withMethods: boolean): Finding | undefined {
  const judged: { mismatch: WiderCollection; judgement: Judgement }[] = [];
  for (const mismatch of site.collections) {
    const isSettled = judged.some(({ judgement }) => judgement !== SAFE);
    const judgement = judge(site, mismatch, model, isSettled);
    if (judgement) judged.push({ mismatch, judgement });
    if (judgement?.verdict === "corrupts") break;
  }
  const isClean = site.collections.length > 0 && judged.every(({ judgement }) => judgement === SAFE);
  const hidden = isClean && !withMethods ? hiddenWriteAt(site, model) : undefined;
  if (hidden) judged.push({ mismatch: site.collections[0]!, judgement: hidden });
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
  return { kind: COLLECTION, node, judgement: undecided(site.gap), describe };
}

export const WIDENINGS: Finder = {
  kinds: [ARRAY, COLLECTION],
  find: (_, model, sites, withMethods) => sites().flatMap((site) => wideningAt(site, model, withMethods) ?? []),
};
