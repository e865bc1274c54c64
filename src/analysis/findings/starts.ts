// Where a search for the value at a site begins.
import type ts from "typescript";
import type { Argument } from "../comparison/comparison.js";
import type { Forward } from "../flow/forward.js";
import { DOUBTS } from "../flow/places.js";
import type { Search } from "../flow/search.js";
import { because } from "../reasons.js";
import { fieldStep, isField, isNamed, nameOfStep, type Path, propertyStep, RESULT } from "../semantic/paths.js";
import { isAccess } from "../syntax/expressions.js";
import { is, nameOf, type Node } from "../syntax/nodes.js";
import { isClass, isFunction, isStatic, ownerOf } from "../syntax/routines.js";
import { isOverwritten } from "../syntax/targets.js";
import type { Site } from "./sites/site.js";

/** Starts at the value at `path` inside that of a site. `shared` steps of it lie in objects that stay narrow. */
export function startAt(site: Site, path: Path, shared: number, forward: Forward, search: Search): void {
  if (site.isMember) return startAtMember(site.node, path, shared, forward, search);
  if (site.uses) return site.uses.forEach((use) => forward.go(use, { path, context: undefined, shared }));
  const at = search.byName ? path.findLastIndex(site.isRecursive ? isNamed : isField) : -1;
  if (at < 0 || site.isRecursive) forward.go(site.node, { path, context: undefined, shared });
  if (at < 0) return;
  // The object is not followed, so the property is looked for under the wider type wherever it is read.
  const { types, symbols } = search.model;
  const name = nameOfStep(path[at])!;
  const holders = types.objectsAt(site.node, path.slice(0, at));
  const declared = holders.flatMap((holder) => types.propertyOf(holder, name)?.declarations() ?? []);
  const members = declared.flatMap(({ inSource }) => inSource);
  if (members.length === 0 || declared.some(({ isForeign }) => isForeign))
    forward.escape(
      because("no-source", `it is kept in \`${name}\`, which code without source may write to`),
      site.node,
    );
  for (const member of members)
    byName(member, path.slice(at + 1), shared, forward, symbols.assignmentsTo(name), search);
}

function byName(
  member: Node,
  path: Path,
  shared: number,
  forward: Forward,
  assignments: Node[],
  { model }: Search,
): void {
  forward.heap.readers(member, { path, context: undefined, shared: Math.min(shared, path.length) }, () => false);
  if (shared <= path.length) return;
  // Another collection may be put in its place.
  const readers = new Set<Node>(model.hierarchy.readersOf(member));
  for (const access of assignments)
    if (isAccess(access) && readers.has(access) && isOverwritten(access))
      forward.changedThrough(access, {
        node: access.expression,
        path: [fieldStep(nameOf(member)!), ...path],
        context: undefined,
        shared,
        doubt: DOUBTS.object,
      });
}

/** A member of a class is seen under the wider type on each instance. */
function startAtMember(member: Node, path: Path, shared: number, forward: Forward, search: Search): void {
  const [owner, name] = [ownerOf(member), nameOf(member)!];
  const inside = is(member, "MethodDeclaration", "GetAccessor") || path[0] === RESULT ? shared : shared + 1;
  if (search.byName) return byName(member, path, inside, forward, search.model.symbols.assignmentsTo(name), search);
  const carried = { path: [fieldStep(name), ...path], context: undefined, shared: inside };
  if (isStatic(member)) return forward.heap.inside({ node: owner, path: [], context: undefined }, carried);
  const classes = new Set([owner]);
  for (const each of classes) {
    const { frames, isOpen } = search.callersOf(each, undefined);
    const made = frames.filter(({ frame }) => is(frame.invocation.site, "NewExpression"));
    const heirs = search.heirsOf(each);
    if (isOpen || made.length + heirs.length === 0)
      forward.escape(because("outside-caller", "instances of the class may be made outside the project"), each);
    for (const { frame, doubt } of made)
      forward.heap.inside({ node: frame.invocation.site, path: [], context: frame.caller, doubt }, carried);
    const inherits = (heir: Node): boolean =>
      isClass(heir) &&
      (!is(member, "MethodDeclaration") || search.model.hierarchy.declaredIn(heir, name, false).length === 0);
    for (const heir of heirs.filter(inherits)) classes.add(heir);
  }
}

/** Starts in the function at a site, in each call that gives it the narrow collection. */
export function startInCallee(site: Site, path: Path, argument: Argument, forward: Forward, search: Search): void {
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
  if (origins.gap) forward.stopAt(origins.gap);
  if (origins.outside.length > 0)
    forward.escape(because("no-source", "it is given to a function without source"), site.node);
  const unseen = { site: site.node, callee: site.node, given: [], isOpen: true };
  const callers = [
    ...calls,
    ...(gaps.length > 0 ? [{ invocation: unseen, place: { context: undefined, doubt: undefined } }] : []),
  ];
  const enter = (tracker: Forward): void => {
    const carried = {
      path: [propertyStep(String(argument.index)), ...argument.path],
      shared: sharedStepsOf(argument.path),
    };
    for (const { node: routine, context } of origins.made.filter(({ node }) => isFunction(node) || isClass(node))) {
      for (const { invocation, place } of callers) {
        const frame = search.frames.enter(routine, invocation, place.context, context);
        tracker.entries.bindArguments(routine, { ...carried, context: frame, doubt: place.doubt });
      }
    }
  };
  const inner = argument.argument;
  if (!inner) return enter(forward);
  // The function is given a callback, and it is the function that gives that the collection.
  const callback = search.fateOfFunction(enter);
  for (const gap of [...gaps, ...callback.gaps]) forward.stopAt(gap);
  for (const { invocation, place } of callback.calls) {
    const carried = {
      ...place,
      path: [propertyStep(String(inner.index)), ...inner.path],
      shared: sharedStepsOf(inner.path),
    };
    forward.entries.enterCallees(invocation, carried);
  }
}

/** The steps after the last call: what a function returns is not the function's to keep. */
export const sharedStepsOf = (path: Path): number => path.length - 1 - path.lastIndexOf(RESULT);
