import type { Analysis } from "./analysis.js";
import { lastBefore } from "./control-flow.js";
import type { Widening } from "./edges.js";
import { methodCallOf, METHODS } from "./methods.js";
import { originsOf } from "./origins.js";
import { ANY_ELEMENT, keyOfPlace, type Place } from "./places.js";
import { bodyAround, branchesOf, is, isCall, isRoutine, type Node, unwrapped, wrapped } from "./syntax.js";

const STEPS = 100;

/** Whether the value is new, so that nobody else can see it under its narrow type. */
export function isFresh(start: Place, analysis: Analysis): boolean {
  const places = new Map([[keyOfPlace(start), start]]);
  for (const place of places.values()) {
    const origins =
      places.size < STEPS && !isKept(place, start, analysis)
        ? (originsOf(place, analysis) ?? isMade(place.node, analysis))
        : false;
    if (origins === false) return false;
    for (const origin of origins === true ? [] : origins)
      if (!places.has(keyOfPlace(origin))) places.set(keyOfPlace(origin), origin);
  }
  return true;
}

/** A function of the standard lib or of a dependency is taken to return a new collection; the project's own are read. */
function isMade(node: Node, { names }: Analysis): boolean {
  if (!is(node, "CallExpression"))
    return (
      !is(node, "Identifier", "ThisKeyword", "PropertyAccessExpression", "ElementAccessExpression") || isUndefined(node)
    );
  const callee = unwrapped(node.expression);
  const { isForeign, inSource } = names.declarationsOf(is(callee, "PropertyAccessExpression") ? callee.name : callee);
  // On a receiver of type `any`, a method such as `map` has no declaration at all.
  return isForeign || (inSource.length === 0 && METHODS.has(methodCallOf(node)?.name ?? ""));
}

const isUndefined = (node: Node): boolean => is(node, "Identifier") && node.text === "undefined";

/** Whether a variable or `this` still has the value after the expression `start` is worked out. */
function isKept({ node, frames }: Place, start: Place, { names }: Analysis): boolean {
  if (!is(node, "Identifier", "ThisKeyword") || isUndefined(node)) return false;
  const variable = is(node, "Identifier") ? names.declarationOf(node) : undefined;
  const entered = frames.slice(0, frames.length - start.frames.length);
  if (!variable || !entered.some(({ callee }) => callee === bodyAround(variable))) return true;
  return !names.usesOf(variable).every((use) => use === node || staysLocal(use));
}

/** A use that works on the value, or returns it, and gives it to nobody. */
function staysLocal(use: Node): boolean {
  const { parent } = use;
  if (is(parent, "BinaryExpression") && parent.left === use) return true;
  if (branchesOf(parent)?.includes(use)) return staysLocal(parent);
  return (
    !isCall(parent) &&
    !is(parent, "BinaryExpression", "PropertyAssignment", "ShorthandPropertyAssignment", "ArrayLiteralExpression")
  );
}

/** A local that names a call's fresh result and is done with it: no one can see the narrow type again. */
export function isHandedOver({ place: { node, path, frames }, wide }: Widening, analysis: Analysis): boolean {
  let name = node;
  for (let call = methodCallOf(name); call; call = methodCallOf(name)) name = unwrapped(call.receiver);
  const variable = is(name, "Identifier") ? analysis.names.declarationOf(name) : undefined;
  if (!is(variable, "VariableDeclaration") || !variable.initializer || !isCall(unwrapped(variable.initializer)))
    return false;
  const body = bodyAround(variable);
  if (!isRoutine(body) || (name !== node && path.length > 0)) return false;
  const held = originsOf({ node: name, path, frames }, analysis) ?? [];
  if (!held.every((each) => isFresh(each, analysis))) return false;
  const isSeenWide = (use: Node): boolean => {
    const context =
      path.length === 0 && !wide.isTuple && !wide.key ? analysis.program.contextualTypeOf(use) : undefined;
    const elements = context ? analysis.types.along(context, [ANY_ELEMENT]) : [];
    return analysis.types
      .membersOf(wide.slots[0]!)
      .every((type) => elements.some((each) => analysis.types.isAssignable(type, each)));
  };
  return analysis.names.usesOf(variable).every((use) => {
    if (isSeenWide(use)) return true;
    if (bodyAround(use) !== body || lastBefore(use, [variable, name], body).has(name)) return false;
    // An earlier use may have given the collection to someone who keeps it.
    return use === name || staysLocal(wrapped(use)) || !lastBefore(name, [variable, use], body).has(use);
  });
}
