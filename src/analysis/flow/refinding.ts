// A value that goes under a type which hides one of its properties can get it back through a type guard.
import type { Type } from "../compiler/program.js";
import type { Model } from "../semantic/model.js";
import { EVERY, isNamed, nameOfStep } from "../semantic/paths.js";
import { isAccess, isCall } from "../syntax/expressions.js";
import { is } from "../syntax/nodes.js";
import { isOverwritten } from "../syntax/targets.js";
import { DOUBTS, type Place } from "./places.js";
import type { Tracker } from "./tracker.js";
import type { Carried } from "./transfer.js";

/** Whether a map is now seen as a list of entries, in which its values have another path. */
export function isSeenAsEntries({ node }: Place, { types, calls }: Model): boolean {
  const isEntries = (type: Type): boolean =>
    types.along(type, [EVERY]).some(types.isTuple) && !types.contentsOf(type)?.key;
  const { parent } = node;
  // A built-in that takes entries is described, and knows that it is given a map.
  const isDescribed = isCall(parent) && calls.effectsOf(parent).invocations[0]?.callee !== parent.expression;
  const seen = !isDescribed && !isAccess(parent) && types.isMap(node) ? types.contextOf(node) : undefined;
  return seen !== undefined && !is(parent, "SpreadElement") && types.settled(seen).some(isEntries);
}

/** Goes on wherever the last property of the path is read from a variable that a guard has narrowed. */
export function refind(hidden: Place, tracker: Tracker): void {
  const { path, shared, ...place } = hidden;
  const { narrowedReadsOf } = tracker.model;
  const at = path.findLastIndex(isNamed);
  const rest = path.slice(at + 1);
  for (const access of at < 0 ? [] : narrowedReadsOf(nameOfStep(path[at])!))
    if (!isOverwritten(access))
      tracker.go(access, {
        path: rest,
        context: undefined,
        shared: Math.min(shared ?? 0, rest.length),
        doubt: place.doubt ?? DOUBTS.object,
        previous: { ...place, path },
      });
}

/** Goes on wherever the property in which a library keeps a call's first argument is read. */
export function refindKept(name: string, carried: Carried, tracker: Tracker): void {
  if (carried.path[0] !== ".0" || !tracker.subject.isCollection) return;
  const onward = { ...carried, path: carried.path.slice(1), context: undefined, doubt: carried.doubt ?? DOUBTS.object };
  for (const reader of tracker.model.foreignReadsOf(name))
    if (is(reader, "BindingElement")) tracker.bindings.bind(reader.name, onward);
    else tracker.go(reader, onward);
}
