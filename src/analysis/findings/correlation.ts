// Whether a forbidden write may be kept from a collection by something that only a run can tell.
import { BUDGETS } from "../budgets.js";
import { outcomeOf } from "../flow/constants.js";
import { type Context, frameOf, stackOf } from "../flow/frames.js";
import { DOUBTS, type Place, trailOf } from "../flow/places.js";
import type { Search } from "../flow/search.js";
import { because, type Reason } from "../reasons.js";
import type { Model } from "../semantic/model.js";
import { accessedName, isAccess, isCall, isUndefined, unwrapped } from "../syntax/expressions.js";
import { type Guard, guardsOf, statementAround } from "../syntax/guards.js";
import { ancestorOf, contains, is, type Node, nodesIn, operatorOf } from "../syntax/nodes.js";
import { isLoop, mayBeSkipped, type Version } from "../syntax/reaching-definitions.js";
import { bodyAround, isFunction, routineAround } from "../syntax/routines.js";
import type { Fit } from "./values/fit.js";

/** The harmful act, a write or a call, with the place at which it has the value that was followed. */
export interface Act {
  site: Node;
  place: Place;
}

/** The act, and each call that leads to it. */
const stepsTo = ({ site, place }: Act): { node: Node; context: Context }[] => [
  { node: site, context: place.context },
  ...stackOf(place.context).map(({ invocation, caller }) => ({ node: invocation.site, context: caller })),
];

/** Whether constant arguments turn the act off. */
export const isSwitchedOff = (act: Act, model: Model): boolean =>
  stepsTo(act).some(({ node, context }) => guardsOf(node).some((guard) => outcomeOf(guard, context, model) === false));

/** Whether a test tells kinds or modes apart, as against sizes, membership and presence. */
function isTag(test: Node, model: Model): boolean {
  const pending = [test];
  for (const each of pending) {
    const node = unwrapped(each);
    const operator = operatorOf(node);
    const nameIn = (inner: Node): string => {
      const access = isCall(inner) ? unwrapped(inner.expression) : inner;
      return (isAccess(access) && accessedName(access)) || "";
    };
    if (is(node, "PrefixUnaryExpression")) pending.push(node.operand);
    else if (is(node, "BinaryExpression")) {
      const operands = [node.left, node.right].map(unwrapped);
      const isPlain = (operand: Node): boolean =>
        is(operand, "NullKeyword") || isUndefined(operand) || /^(length|size|indexOf|findIndex)$/.test(nameIn(operand));
      if (/^(AmpersandAmpersand|BarBar|QuestionQuestion)Token$/.test(operator)) pending.push(...operands);
      else if (/^(In|InstanceOf)Keyword$|^Ampersand/.test(operator)) return true;
      else if (/^(Equals|Exclamation)Equals/.test(operator) && !operands.some(isPlain)) return true;
    } else if (!/^(has|includes|length|size)$/.test(nameIn(node)) && isFlag(node, model)) return true;
  }
  return false;
}

function isFlag(node: Node, { types, symbols }: Model): boolean {
  const isAmbient = is(node, "Identifier") && symbols.declarationsOf(node).inSource.length === 0;
  return !isAmbient && types.at(node, []).some((type) => types.has(type, "BooleanLike", "Any"));
}

function tagsOf(node: Node, context: Context, model: Model): Guard[] {
  return guardsOf(node).filter(
    (guard) => outcomeOf(guard, context, model) !== true && (guard.clause || isTag(guard.test, model)),
  );
}

/** Whether a variable on the way may have been given another value under a test, as in a copy on the first write. */
function mayBeReplaced({ node, context }: Place, passed: Set<Node>, model: Model): boolean {
  const variable = is(node, "Identifier") ? model.symbols.variableOf(node) : undefined;
  if (!variable || !model.symbols.isReassigned(variable)) return false;
  const versions = new Set<Version>(model.symbols.versionsOf(variable).read.get(node));
  for (const { inputs, definition } of versions) {
    if (versions.size > BUDGETS.versions) return true;
    for (const input of inputs) versions.add(input);
    if (!definition || passed.has(definition)) continue;
    const guards = guardsOf(definition).filter(({ scope }) => !contains(scope, node));
    if (guards.some((guard) => outcomeOf(guard, context, model) === false)) continue;
    const isConditional =
      (guards.length > 0 || mayBeSkipped(definition)) &&
      [...passed].every((each) =>
        guards.every(({ scope }) => !contains(scope.parent, each) || each.pos < definition.pos),
      );
    if (isConditional && (definition.pos < node.pos || bodyAround(definition) !== bodyAround(node))) return true;
  }
  return false;
}

/** Why an act that the types forbid may never meet the value that was widened at `site`. */
export function doubtAbout(act: Act, site: Node, fit: Fit | undefined, search: Search): Reason | undefined {
  const { model } = search;
  const { place } = act;
  const origin = fit?.verdict === "misfits" ? fit.origin : undefined;
  const known = place.doubt ?? origin?.doubt;
  if (known) return known;

  const [trail, valueTrail, steps] = [trailOf(place), trailOf(origin), stepsTo(act)];
  const isApart = ({ scope }: Guard): boolean => !contains(scope, site);
  if ([...steps, ...trail, ...valueTrail].some(({ node, context }) => tagsOf(node, context, model).some(isApart)))
    return DOUBTS.test;
  const passed = new Set(trail.map(({ node }) => node));
  if (trail.some((each) => mayBeReplaced(each, passed, model))) return DOUBTS.replaced;

  const variables = new Set(valueTrail.flatMap(({ node }) => model.symbols.variableOf(node) ?? []));
  const picksByValue = ({ test }: Guard): boolean =>
    [test, ...nodesIn(test, (node) => is(node, "Identifier"))].some((node) =>
      variables.has(model.symbols.variableOf(node)!),
    );
  const isMixed = fit?.verdict === "misfits" && fit.isMixed;
  if (tagsOf(site, undefined, model).some((guard) => isMixed || picksByValue(guard))) return DOUBTS.test;
  if (isMixed && hasOtherOrigins(place, site, search))
    return because("run-time-choice", "the collection and the value may be picked together at run time");

  const outermost = steps.at(-1)!.node;
  const isEarlier =
    outermost.end <= statementAround(site).pos &&
    bodyAround(outermost) === bodyAround(site) &&
    !stackOf(place.context).some(({ invocation }) => invocation.isDeferred);
  if (isEarlier && !ancestorOf(site, (each) => isLoop(each) && contains(each, outermost)))
    return because("may-not-run", "the write comes before the widening");
  const routine = routineAround(outermost);
  if (!isFunction(routine) || contains(routine, site) || frameOf(routine, place.context)) return undefined;
  const { frames, isOpen } = search.callersOf(routine, undefined);
  return frames.length > 0 || isOpen
    ? undefined
    : because("may-not-run", "the function that writes is never called in the project");
}

/** Whether the same expression also has other values than the widened one. */
function hasOtherOrigins({ node, path, context }: Place, site: Node, search: Search): boolean {
  const stopsAt = (each: Place): boolean => each.node === site || contains(site, each.node);
  const { made, outside, gap } = search.originsOf({ node, path, context }, { stopsAt, isAside: true });
  return made.length + outside.length > 0 || gap !== undefined;
}
