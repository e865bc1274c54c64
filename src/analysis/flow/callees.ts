import { BUDGETS, overBudget } from "../budgets.js";
import { because } from "../reasons.js";
import type { Invocation } from "../semantic/effects.js";
import type { Model } from "../semantic/model.js";
import { isGeneratedVariable } from "../syntax/components.js";
import { accessedName, isAccess, isThis, unwrapped } from "../syntax/expressions.js";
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
  const routines = made.filter(({ node }) => isFunction(node) || isClass(node));
  if (routines.length > BUDGETS.callees)
    return { callees: [], gap: { reason: overBudget("callees"), node: invocation.site } };
  const isUnknown = outside.length > 0 || made.some(({ node }) => is(node, "CallExpression", "NewExpression"));
  return {
    callees: routines.map(({ node, context: closure, doubt }) => ({
      routine: node,
      closure: contextAt(node, closure ?? context),
      doubt: doubt && (doubt === DOUBTS.key ? doubt : DOUBTS.callee),
    })),
    gap:
      gap?.reason.code === "budget"
        ? gap
        : gap || isUnknown || routines.length === 0
          ? withoutSource(invocation, model)
          : undefined,
  };
}
