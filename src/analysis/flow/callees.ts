import { BUDGETS, overBudget } from "../budgets.js";
import { because } from "../reasons.js";
import type { Invocation } from "../semantic/effects.js";
import type { Model } from "../semantic/model.js";
import { into, whole } from "../semantic/paths.js";
import { isGeneratedVariable } from "../syntax/components.js";
import { accessedName, isAccess, isCall, isThis, unwrapped } from "../syntax/expressions.js";
import { importBehind } from "../syntax/imports.js";
import { is, keyOf, type Node } from "../syntax/nodes.js";
import { isClass, isFunction, thisScopeOf } from "../syntax/routines.js";
import { type Context, contextAt } from "./frames.js";
import { type Callee, DOUBTS, type Gap, type Origins, type Questions } from "./places.js";

export function calleeNameOf(callee: Node): string {
  const node = unwrapped(callee);
  return (isAccess(node) ? accessedName(node) : keyOf(node)) ?? (isThis(node) ? "super" : "a function");
}

/** The module from which the root of an expression is imported, if it does not resolve. */
function unresolvedModuleOf(expression: Node, { program }: Model): string | undefined {
  const specifier = importBehind(expression)?.specifier;
  return specifier && !program.isResolved(specifier) ? keyOf(specifier) : undefined;
}

function withoutSource({ callee, site }: Invocation, model: Model): Gap {
  const unresolved = unresolvedModuleOf(callee, model);
  const why = unresolved ? `is imported from "${unresolved}", which does not resolve` : "may be code without source";
  const variable = model.symbols.variableOf(callee);
  const name = variable && isGeneratedVariable(variable) ? "a component" : `\`${calleeNameOf(callee)}\``;
  const text = `it is given to ${name}, which ${why}`;
  return { reason: because(unresolved ? "unresolved-import" : "no-source", text), node: site, unresolved };
}

/** A method that only code without source defines is the same on whichever object. */
const isDeclaredOutside = (callee: Node, { made, gap }: Origins, { symbols }: Model): boolean =>
  !gap && made.length === 0 && symbols.declarationsOf(callee).isForeign;

/** The functions or classes that an invocation may run. A gap says that there may be more. */
export function calleesOf(
  invocation: Invocation,
  context: Context,
  questions: Questions,
): { callees: Callee[]; gap?: Gap | undefined } {
  const { model } = questions;
  const node = unwrapped(invocation.callee);
  if (is(node, "SuperKeyword")) {
    const owner = thisScopeOf(node)?.parent;
    const base = isClass(owner) ? model.hierarchy.baseOf(owner) : undefined;
    return base && base !== "unknown"
      ? { callees: [{ routine: base, closure: contextAt(base, context) }] }
      : { callees: [], gap: withoutSource(invocation, model) };
  }
  const start = { node, path: [], context };
  const isDone = ({ gap, outside }: Origins): boolean => !gap && outside.length === 0;
  const named = isAccess(node) ? questions.originsOf(start, { isAside: true, byName: true }) : undefined;
  // One method of a class needs no search for its object.
  const isPlain = named && isDone(named) && named.made.length === 1 && isClass(named.made[0]!.node.parent);
  const followed =
    named && (isPlain || (questions.byName && isDone(named)) || isDeclaredOutside(node, named, model))
      ? named
      : questions.originsOf(start, { isAside: true });
  const { made, outside, gap } =
    followed.gap || (named && isDone(named) && !isDone(followed))
      ? (named ?? questions.originsOf(start, { isAside: true, byName: true }))
      : followed;
  const callees = made.flatMap(({ node, context: closure, doubt }): Callee | [] => {
    const [trap] = is(node, "NewExpression") && !invocation.constructs ? model.calls.effectsOf(node).invocations : [];
    const routine = trap?.isTrap ? trap.callee : node;
    if (!isFunction(routine) && !isClass(routine)) return [];
    const { given, receiver } = invocation;
    const passed = trap?.isTrap && [...trap.given, ...(receiver ? [whole(receiver, ".1")] : []), ...into(given, ".2")];
    return {
      routine,
      closure: contextAt(routine, closure ?? context),
      doubt: doubt && (doubt === DOUBTS.key ? doubt : DOUBTS.callee),
      trapped: passed ? { ...invocation, receiver: undefined, given: passed, isTrap: true } : undefined,
    };
  });
  if (callees.length > BUDGETS.callees)
    return { callees: [], gap: { reason: overBudget("callees"), node: invocation.site } };
  const unseen = made.filter(({ node }) => isCall(node)).length - callees.filter(({ trapped }) => trapped).length;
  if (gap?.reason.code === "budget") return { callees, gap };
  return {
    callees,
    gap: gap || outside[0] || unseen > 0 || !callees[0] ? withoutSource(invocation, model) : undefined,
  };
}
