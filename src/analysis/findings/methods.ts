// The verdict on each method that takes less than the type it stands for promises.
import type ts from "typescript";
import type { NarrowerParameter } from "../comparison/comparison.js";
import type { Type } from "../compiler/program.js";
import type { Place } from "../flow/places.js";
import type { Search } from "../flow/search.js";
import { because } from "../reasons.js";
import type { Invocation } from "../semantic/effects.js";
import type { Model } from "../semantic/model.js";
import { nameOfStep, type Path, propertyStep, select } from "../semantic/paths.js";
import { initializerOf, is, nameNodeOf, nameOf, type Node } from "../syntax/nodes.js";
import { isClass, isFunction, parametersOf } from "../syntax/routines.js";
import { doubtAbout, isSwitchedOff } from "./correlation.js";
import type { Finder, Finding, Kind } from "./finding.js";
import { UNDECIDED } from "./messages.js";
import { relianceOf } from "./reliance.js";
import type { Site } from "./sites/site.js";
import { startAt } from "./starts.js";
import type { Fit } from "./values/fit.js";
import { fitOf } from "./values/origins.js";
import { judgeBothWays, type Judgement, SAFE, undecided, undecidedAt, worstOf } from "./verdicts.js";

const TAKES_LESS = "{{method}} takes a `{{from}}` where callers see a `{{to}}`";
const IS_PASSED = "and {{place}} passes what `{{from}}` does not allow.";

const METHOD: Kind = {
  name: "method",
  summary: "A method takes less than its callers see.",
  labels: { widened: "takes less here", written: "called here" },
  messages: {
    corrupts: ["narrowMethodCalled", `${TAKES_LESS}, ${IS_PASSED}`],
    undecided: ["undecidedMethod", `${TAKES_LESS}, and whether it is given another value ${UNDECIDED}`],
    listed: ["narrowMethod", `${TAKES_LESS}, so it could be given other values.`],
  },
  advice: "Give the parameter the wider type, and test the value before relying on it.",
};

const PARAMETER: Kind = {
  ...METHOD,
  name: "parameter",
  summary: "A method takes a narrower collection than its callers see.",
  messages: {
    ...METHOD.messages,
    corrupts: ["narrowParameter", "This parameter is a `{{from}}` where callers see a `{{to}}`, " + IS_PASSED],
  },
};

/** The functions with source that the narrow one may be. `undefined` if it may be another. */
function routinesAt({ node, isMember }: Site, { path }: NarrowerParameter, search: Search): Node[] | undefined {
  if (isFunction(node) && path.length === 0) return [node];
  const start = isMember ? initializerOf(node) : node;
  const origins =
    start && search.originsOf({ node: start, path, context: undefined }, { isAside: true, byName: search.byName });
  const routines = origins?.made.map((each) => each.node).filter(isFunction);
  return origins && !origins.gap && origins.outside.length === 0 && routines!.length > 0 ? routines : undefined;
}

function fitOfArgument(
  invocation: Invocation,
  place: Place,
  { index, narrow, wide }: NarrowerParameter,
  site: Node,
  search: Search,
): Fit {
  const { types, program } = search.model;
  const given = select(invocation.given, propertyStep(String(index)));
  if (given.length === 0) {
    if (invocation.isOpen)
      return { verdict: "unknown", reason: because("unknown-value", "its arguments could not be followed") };
    const mayBeMissing = (declared: Type): boolean =>
      types.membersOf(declared).some((type) => types.has(type, "Undefined", "Void"));
    if (!program.hasStrictNullChecks || mayBeMissing(narrow)) return { verdict: "fits" };
    // The wider type would not allow this call either, so it is meant for some other function.
    if (!mayBeMissing(wide))
      return { verdict: "unknown", reason: because("unknown-value", "it may be called without its argument") };
    return { verdict: "misfits", origin: { node: invocation.site, path: [], context: place.context }, isMixed: false };
  }
  const fits = given.map(({ node, from, to }): Fit => {
    const path = from.map((selector) => search.stepOf(selector, place.context));
    return to.length > 0
      ? { verdict: "unknown", reason: because("unknown-value", "its argument could not be followed") }
      : fitOf({ node, path, context: place.context }, narrow, search, { site });
  });
  return (
    fits.find(({ verdict }) => verdict === "misfits") ?? fits.find(({ verdict }) => verdict === "unknown") ?? fits[0]!
  );
}

function follow(site: Site, mismatch: NarrowerParameter, search: Search): Judgement {
  const { model } = search;
  const { index, narrow, wide, path } = mismatch;
  const reliances = routinesAt(site, mismatch, search)?.map((routine) => {
    const parameter = parametersOf(routine)[index];
    return parameter ? relianceOf(parameter, narrow, wide, model) : "none";
  });
  if (reliances?.every((each) => each === "none")) return SAFE;
  const bodyDoubt = !reliances
    ? because("no-source", "the narrower method has no source here")
    : reliances.every((each) => each === "relies")
      ? undefined
      : because("run-time-choice", "the method tests its parameter, which may or may not be enough");

  search.renewBudget();
  const { calls, gaps } = search.fateOfFunction((forward) => startAt(site, path, 0, forward, search), false);
  search.renewBudget();
  const judgements: Judgement[] = [];
  for (const { invocation, place } of calls) {
    const act = { site: invocation.site, place };
    // Through the narrow type, the compiler has checked the argument.
    const signatures = model.types.signaturesAt(invocation.callee);
    const isChecked = signatures.length === 1 && signatures[0]!.parameters()[index]?.type() === narrow;
    const fit = isChecked ? undefined : fitOfArgument(invocation, place, mismatch, site.node, search);
    if (!fit || fit.verdict === "fits" || isSwitchedOff(act, model)) continue;
    const reason =
      fit.verdict === "unknown"
        ? because("unknown-value", "it is called with a value of the wider type, which may or may not fit")
        : search.byName
          ? because("may-be-another", "it may be called with what it does not allow")
          : (bodyDoubt ?? doubtAbout(act, site.node, fit, search));
    if (!reason) return { verdict: "corrupts", cause: invocation.site, damage: "writes" };
    judgements.push(undecided(reason, invocation.site));
  }
  return worstOf([...judgements, ...gaps.map(undecidedAt)]);
}

function takesNarrowerCollection({ narrow, wide }: NarrowerParameter, { types }: Model): boolean {
  const wides = types.collectionsAmong(types.settled(wide));
  return types
    .collectionsAmong(types.settled(narrow))
    .some(
      (own) =>
        !types.mentionsGeneric(own.type) &&
        !types.has(own.slots[0]!, "Never") &&
        wides.some((each) => types.isWider(own, each)),
    );
}

/** A method of a widened generic type may keep what it is given in a list that only its closure has. */
export function hiddenWriteAt(site: Site, model: Model): Judgement | undefined {
  const { node, collections } = site;
  const { types } = model;
  const isGeneric = (path: Path): boolean =>
    types.at(node, path).some((type) => types.genericDeclarationsOf(type).inSource.some((each) => !isClass(each)));
  const isInGeneric = collections.some(({ path }) => path.some((_, at) => isGeneric(path.slice(0, at))));
  const parameters = (isInGeneric && site.methods?.()) || [];
  const judgement = worstOf(parameters.map((each) => judgeBothWays(model, (search) => follow(site, each, search))));
  const reason = because(
    "unfollowed-type",
    "a method of it takes less than it seems to, and may store what it is given",
  );
  return judgement.verdict === "safe" ? undefined : undecided(reason, judgement.cause);
}

/** One finding for a site. Without `withMethods`, only a parameter that is a narrower collection counts. */
function narrowerMethodAt(site: Site, model: Model, withMethods: boolean): Finding | undefined {
  const { node } = site;
  const judged = site.parameters
    .map((mismatch) => ({ mismatch, isCollection: takesNarrowerCollection(mismatch, model) }))
    .filter(({ isCollection }) => isCollection || withMethods)
    .map((each) => ({ ...each, judgement: judgeBothWays(model, (search) => follow(site, each.mismatch, search)) }));
  const worst = worstOf(judged.map(({ judgement }) => judgement));
  const found = judged.find(({ judgement }) => judgement === worst) ?? judged[0];
  if (!found || (worst === SAFE && !withMethods)) return undefined;
  const { index, narrow, wide, path } = found.mismatch;
  const parameter: ts.ParameterDeclaration | undefined =
    isFunction(node) && path.length === 0 ? parametersOf(node)[index] : undefined;
  const method =
    nameOfStep(path.at(-1)) ??
    nameOf(node) ??
    (is(node.parent, "PropertyAssignment") ? nameOf(node.parent) : undefined);
  const { print } = model.program;
  return {
    kind: found.isCollection && parameter ? PARAMETER : METHOD,
    node: parameter?.name ?? (site.isMember ? nameNodeOf(node)! : node),
    judgement: worst,
    describe: () => ({ from: print(narrow), to: print(wide), method: method ? `\`${method}\`` : "This function" }),
  };
}

export const NARROWER_METHODS: Finder = {
  kinds: [PARAMETER, METHOD],
  find: (_, model, sites, withMethods) => sites().flatMap((site) => narrowerMethodAt(site, model, withMethods) ?? []),
};
