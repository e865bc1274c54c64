// Who else has a list that is reordered in place.
import { isComponent } from "../../compiler/generated.js";
import { stackOf } from "../../flow/frames.js";
import { type Place, trailOf } from "../../flow/places.js";
import type { Model } from "../../semantic/model.js";
import { isNamed, nameOfStep } from "../../semantic/paths.js";
import { isSameChain } from "../../semantic/properties.js";
import { accessedName, isAccess, isAssignment, isCall, isThis, unwrapped, wrapped } from "../../syntax/expressions.js";
import { ancestorOf, contains, hasModifier, initializerOf, is, nameNodeOf, type Node } from "../../syntax/nodes.js";
import { statementAround } from "../../syntax/guards.js";
import { isLoop } from "../../syntax/reaching-definitions.js";
import { bodyAround, isClass, isFunction, isInlineFunction } from "../../syntax/routines.js";
import { isOverwritten, isVariableName } from "../../syntax/targets.js";
import { lastNameOf, methodCallAt, quoted } from "../lists.js";
import { accessOn, isDropped, returnerOf } from "../uses.js";
import { mayBeReplaced, parameterAt, type Reading, traceBack } from "./trace.js";

export interface Holder {
  node: Node;
  /** Completes "which ...". */
  clause: string;
  /** The route by which the list came. */
  trail: Place[];
}

type Held = Omit<Holder, "trail">;

/** A use that gives the same in any order. */
const ORDERLESS = /^(length|includes|some|every|find|push|sort|toSorted)$/;

function seesOrder(use: Node): boolean {
  const access = accessOn(use);
  if (access && accessedName(access) === "filter") return seesOrder(wrapped(access).parent);
  if (access) return !ORDERLESS.test(accessedName(access) ?? "");
  const { parent } = wrapped(use);
  // The dependencies of a hook are compared by identity, and an assertion of a length sees no order.
  const call = is(parent, "ArrayLiteralExpression") ? parent.parent : parent;
  if (isCall(call) && /^use[A-Z]/.test(lastNameOf(call.expression) ?? "") && call !== parent) return false;
  if (isCall(call) && /Length$/.test(lastNameOf(call.parent) ?? "")) return false;
  return (
    !isOverwritten(use) && !is(parent, "IfStatement", "PrefixUnaryExpression", "ConditionalExpression", "TypeQuery")
  );
}

/** Whether the changed list is put back where it came from, as in `this.jobs = this.jobs.reverse()`. */
function isPutBack({ node }: Place, model: Model): boolean {
  const outer = ancestorOf(node, (each) => isAssignment(each) || isFunction(each));
  if (!isAssignment(outer) || !contains(outer.right, node)) return false;
  return isSameChain(outer.left, node, model) || outer.left.getText() === node.getText();
}

/** A later use of a variable that sees the new order. */
function laterUseOf(variable: Node, use: Node, isRepeatable: boolean, model: Model): Node | undefined {
  const body = bodyAround(variable);
  const isRepeated = ancestorOf(
    use,
    (each) => each === body || isFunction(each) || (isLoop(each) && isInBody(use, each)),
  );
  if (!isRepeatable && isRepeated && !contains(isRepeated, variable)) return use;
  const versions = model.symbols.versionsOf(variable).read;
  const exit = returnerOf(use) ? undefined : ancestorOf(use, (each) => is(each, "ReturnStatement") || isFunction(each));
  const isLater = (other: Node): boolean =>
    other.pos >= use.end && !(is(exit, "ReturnStatement") && !contains(exit, other)) && !areExclusive(use, other);
  const hasSameValue = (other: Node): boolean =>
    versions.get(other)?.some((each) => versions.get(use)?.includes(each)) ?? false;
  return model.symbols
    .referencesOf(variable)
    .find((other) => isLater(other) && hasSameValue(other) && seesOrder(other));
}

const isInBody = (node: Node, loop: Node): boolean => contains((loop as Node & { statement: Node }).statement, node);

function areExclusive(one: Node, other: Node): boolean {
  const common = ancestorOf(one, (each) => contains(each, other));
  if (is(common, "ConditionalExpression")) return !contains(common.condition, one);
  return is(common, "CaseBlock") || (is(common, "IfStatement") && !contains(common.expression, one));
}

/** A variable that is given to an exported function inside an object. Nobody expects such an option to come back flipped. */
function isNamedOption({ node, path }: Place, variable: Node, site: Node): boolean {
  const literal = is(node.parent, "ShorthandPropertyAssignment", "PropertyAssignment") ? node.parent.parent : undefined;
  const value = initializerOf(variable);
  const isCopy = is(value, "ArrayLiteralExpression") || methodCallAt(value)?.name === "slice";
  const routine = bodyAround(site);
  return (
    path.length === 0 &&
    !isCopy &&
    isCall(literal?.parent) &&
    !contains(routine, node) &&
    [routine, statementAround(routine)].some((each) => hasModifier(each, "ExportKeyword"))
  );
}

/** `isRepeatable` says that doing it twice gives what doing it once does, so that only another reader can tell. */
function read(place: Place, site: Node, isRepeatable: boolean, model: Model): Reading<Held> {
  const { node, path, previous } = place;
  const { symbols } = model;
  if (isPutBack(place, model)) return "stop";
  if (isAccess(node)) {
    // What a dependency declares as a property may be a getter that makes a new list.
    const isForeign = path.length === 0 && symbols.declarationsOf(node).isForeign && accessedName(node) !== "value";
    return isForeign || mayBeReplaced(place, model) ? "stop" : undefined;
  }
  if ((isThis(node) || isClass(node)) && isNamed(path[0])) {
    const name = nameOfStep(path[0])!;
    const field = previous && isAccess(previous.node) ? symbols.declarationsOf(previous.node).inSource[0] : undefined;
    const isRead = symbols.named("accesses", name).some((each) => each !== previous?.node && seesOrder(each));
    if (isRepeatable && !isRead) return "stop";
    return { node: (field && nameNodeOf(field)) ?? node, clause: `the field \`${name}\` still holds` };
  }
  const variable = is(node, "Identifier") && !isVariableName(node) ? symbols.variableOf(node) : undefined;
  if (!variable) return undefined;
  const isLasting = is(bodyAround(variable), "SourceFile") && !is(variable.parent.parent, "ForOfStatement");
  if (isLasting && (isFunction(bodyAround(node)) || variable.getSourceFile() !== node.getSourceFile())) {
    const isRead = symbols.referencesOf(variable).some((use) => use !== node && seesOrder(use));
    const owner = isComponent(variable.getSourceFile()) ? "component's" : "module's";
    const clause = `the ${owner} ${quoted(variable.name)} still holds`;
    return isRepeatable && !isRead ? "stop" : { node: variable.name, clause };
  }
  if (isLasting && path.length === 0 && hasModifier(variable.parent.parent, "ExportKeyword"))
    return { node: variable.name, clause: `the module exports as ${quoted(variable.name)}` };
  if (mayBeReplaced(place, model)) return "stop";
  if (!isRepeatable && isNamedOption(place, variable, site))
    return { node, clause: `the caller still holds as ${quoted(node)}` };
  // A helper that the list only came out of is done with it, and one that sorts it as a statement wants it sorted.
  const isOnTheWay = contains(bodyAround(node), site) ? !isDropped(site) : !returnerOf(node);
  const later = path.length === 0 && isOnTheWay ? laterUseOf(variable, node, isRepeatable, model) : undefined;
  if (later === node) return { node: variable.name, clause: "is used again the next time round" };
  return later && !contains(site, later) ? { node: later, clause: `is read again as ${quoted(later)}` } : undefined;
}

/** A list inside an object that was given to a function whose callers are not all known. */
function callersObjectAt(place: Place, model: Model): Held | undefined {
  const parameter = parameterAt(place, model);
  if (!parameter?.path.some(isNamed)) return undefined;
  const { routine } = parameter;
  // What a dependency gives a callback, such as a reply, may be the callback's to keep.
  const isCallback =
    isInlineFunction(routine) && !is(wrapped(routine).parent, "VariableDeclaration", "PropertyDeclaration");
  return isCallback ? undefined : { node: place.node, clause: "the caller's object still holds" };
}

/** A caller that drops the result of a helper wants the list changed. */
function isMeantByCaller(trail: Place[], site: Node): boolean {
  const helper = bodyAround(site);
  const entry = trail.find(
    ({ previous }) =>
      previous &&
      contains(helper, previous.node) &&
      isVariableName(previous.node) &&
      is(previous.node.parent, "Parameter"),
  );
  const call = entry && !contains(helper, entry.node) ? wrapped(entry.node).parent : undefined;
  const returnsIt = returnerOf(site) !== undefined || isDropped(site);
  return returnsIt && isCall(call) && isDropped(call) && stackOf(entry!.context).length === 0;
}

export function holderOf(list: Node, site: Node, isRepeatable: boolean, model: Model): Holder | undefined {
  const { found, outside } = traceBack(unwrapped(list), model, (place) => read(place, site, isRepeatable, model));
  const open = outside.flatMap((place) => {
    const evidence = callersObjectAt(place, model);
    return evidence ? { evidence, place } : [];
  });
  return [...found, ...open]
    .map(({ evidence, place }) => ({ ...evidence, trail: trailOf(place) }))
    .find(({ trail }) => !isMeantByCaller(trail, site));
}
