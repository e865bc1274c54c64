import type { Analysis } from "./analysis.js";
import { superCallsIn } from "./callers.js";
import { frameOf, frameOfCall } from "./calls.js";
import {
  type Class,
  classNamedBy,
  classOf,
  constructorOf,
  lineageOf,
  membersNamed,
  redeclarationsOf,
} from "./classes.js";
import { indexOf, thisOwnerOf, thisUsesIn } from "./names.js";
import { isSeekingCallee, resultOrigins } from "./origins.js";
import { keyOfStep, type Place } from "./places.js";
import { storesSeenBy, storesThrough } from "./stores.js";
import { type Call, contains, hasModifier, is, isRoutine, nameNodeOf, type Node } from "./syntax.js";
import { callsRunning, declaredOrigins } from "./variables.js";

type Part = Pick<Place, "path" | "frames">;

/** Where a part of `this` comes from: a store in the method, or the receiver of a call. */
export function thisOrigins(place: Place, analysis: Analysis): Place[] | undefined {
  const { node, path, frames } = place;
  const owner = thisOwnerOf(node);
  if (!owner) return undefined;
  const { seen, seesStart } = storesSeenBy(node, storesThrough(thisUsesIn(owner), path, frames, analysis), owner);
  const stored = seen.flatMap(({ values }) => values);
  if (!seesStart) return stored;

  const own = classOf(owner);
  if (own && hasModifier(owner, "StaticKeyword")) return staticOrigins(own, place, analysis);
  const calls =
    isRoutine(owner) && (!isSeekingCallee() || frames.some(({ callee }) => callee === owner))
      ? callsRunning(owner, frames, analysis)
      : [];
  const received = calls.flatMap(({ frame: { call, receiver }, outer, picked }): Place[] => {
    if (receiver) return [{ node: receiver, path, frames: outer, picked, isReceiver: true }];
    const made = is(call, "NewExpression") ? classNamedBy(call.expression, analysis) : undefined;
    return made
      ? (fieldOrigins(made, { path, frames: outer }, call as Call, analysis) ?? []).map((each) => ({ ...each, picked }))
      : [];
  });
  if (received.length > 0) return [...stored, ...received];
  if (is(owner.parent, "ObjectLiteralExpression")) return [...stored, { node: owner.parent, path, frames }];
  return own && fieldOrigins(own, { path, frames: [] }, undefined, analysis)?.concat(stored);
}

/** Where a part of an instance comes from: of the one that `made` makes, or else of any. */
export function fieldOrigins(
  own: Class,
  { path, frames }: Part,
  made: Call | undefined,
  analysis: Analysis,
): Place[] | undefined {
  const [step, ...rest] = path;
  if (!step?.startsWith(".")) return undefined;
  const name = keyOfStep(step);
  const found: Place[] = [];
  let [call, inner, isDeclared] = [made, frames, false];
  for (const each of lineageOf(own, analysis)) {
    const constructor = constructorOf(each);
    if (constructor && call) [call, inner] = [superCallsIn(constructor)[0], [frameOfCall(constructor, call), ...inner]];
    const members = membersNamed(each, name);
    const getter = members.find((member) => is(member, "GetAccessor"));
    if (isRoutine(getter)) return resultOrigins([frameOf(getter, made ?? getter, [], made)], { path: rest, frames });
    const method = members.find(isRoutine);
    if (method) return is(method, "MethodDeclaration") ? [{ node: method, path: rest, frames }] : undefined;

    const writers = made ? [constructor ?? []].flat() : membersMentioning(each, name);
    const stores = storesThrough(writers.flatMap(thisUsesIn), path, inner, analysis, made ? 1 : 0);
    const initial = members.flatMap((member) => initialValuesOf(member, { path: rest, frames: inner }, analysis));
    found.push(...stores.flatMap(({ values }) => values), ...initial);
    isDeclared ||= members.length > 0;
    // An initialiser runs after the constructors of the bases.
    if (made && initial.length > 0) break;
  }
  if (!isDeclared) return undefined;
  return made ? found : [...found, ...storesFromOutside(own, path, analysis)];
}

function membersMentioning(own: Class, name: string): Node[] {
  const mentions = (indexOf(own.getSourceFile()).names.get(name) ?? []).filter((each) => contains(own, each));
  return [...new Set(mentions.flatMap((each) => thisOwnerOf(each) ?? []))].filter(({ parent }) => parent === own);
}

function initialValuesOf(member: Node, { path, frames }: Part, analysis: Analysis): Place[] {
  if (is(member, "Parameter"))
    return declaredOrigins(member, path, frames, analysis) ?? [{ node: member.name, path, frames }];
  return is(member, "PropertyDeclaration") && member.initializer ? [{ node: member.initializer, path, frames }] : [];
}

/** Assignments to the field of any instance, and the fields of subclasses that stand in for it. */
function storesFromOutside(own: Class, path: Place["path"], analysis: Analysis): Place[] {
  const { names } = analysis;
  const name = keyOfStep(path[0]!);
  const fields = lineageOf(own, analysis).flatMap((each) => membersNamed(each, name));
  const holders = (names.isAssigned(name) ? names.accessesOf(name) : [])
    .filter(
      (access) =>
        !is(access.expression, "ThisKeyword") && is(access.parent, "BinaryExpression") && access.parent.left === access,
    )
    .filter((access) => names.declarationsOf(access.name).inSource.some((each) => fields.includes(each)))
    .map(({ expression }) => expression);
  return [
    ...storesThrough(holders, path, [], analysis, 0).flatMap(({ values }) => values),
    ...redeclarationsOf(own, name, analysis).map((field) => ({
      node: nameNodeOf(field)!,
      path: path.slice(1),
      frames: [],
    })),
  ];
}

export function staticOrigins(own: Class, { path, frames }: Part, analysis: Analysis): Place[] | undefined {
  const [step, ...rest] = path;
  const members = step ? lineageOf(own, analysis).flatMap((each) => membersNamed(each, keyOfStep(step), true)) : [];
  if (members.length === 0) return undefined;
  const uses = [
    ...analysis.names.usesOf(own),
    ...own.members.filter((each) => hasModifier(each, "StaticKeyword")).flatMap(thisUsesIn),
  ];
  return [
    ...members.flatMap((member) =>
      is(member, "MethodDeclaration")
        ? { node: member, path: rest, frames }
        : initialValuesOf(member, { path: rest, frames }, analysis),
    ),
    ...storesThrough(uses, path, frames, analysis, 0).flatMap(({ values }) => values),
  ];
}
