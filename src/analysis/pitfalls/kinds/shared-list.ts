import type { Model } from "../../semantic/model.js";
import { isSameChain } from "../../semantic/properties.js";
import { accessedKey, accessedName, isAccess, unwrapped, wrapped } from "../../syntax/expressions.js";
import { statementAround } from "../../syntax/guards.js";
import { ancestorOf, is, literalOf, nameOf, type Node, nodesIn } from "../../syntax/nodes.js";
import { isLoop } from "../../syntax/reaching-definitions.js";
import { bodyAround, isFunction } from "../../syntax/routines.js";
import { adviceToCopy } from "../copies.js";
import { type Holder, holderOf } from "../holders/holders.js";
import { stateBehind } from "../holders/state.js";
import { listNamed, type MethodCall, methodCallAt, methodCallsIn, onLists } from "../lists.js";
import { type Mistake, pitfall } from "../pitfall.js";
import { accessOn, isDropped, returnerOf } from "../uses.js";

const REORDERING = /^(sort|reverse)$/;

function saysInPlace(call: Node): boolean {
  const routine = bodyAround(call);
  const name = isFunction(routine) ? (nameOf(routine) ?? nameOf(wrapped(routine).parent)) : undefined;
  return /in_?place|mutat/i.test(name ?? "");
}

/** `list.sort(); return list;` in a helper gives its caller what looks like a copy. */
function isReturnedArgument({ call, receiver }: MethodCall, { symbols }: Model): boolean {
  const variable = symbols.variableOf(receiver);
  return (
    is(variable, "Parameter") &&
    symbols.referencesOf(variable).some((use) => use.pos > call.pos && returnerOf(use) === variable.parent)
  );
}

/** The author copied the object round the list, and so did not mean to change the original. */
const passesShallowCopy = ({ trail }: Holder): boolean => trail.some(({ node }) => is(node.parent, "SpreadAssignment"));

/** The last call of `list.sort().reverse()`, which all work on one list. */
function endOfChain(call: Node): Node {
  const access = accessOn(call);
  return access && REORDERING.test(accessedName(access) ?? "") ? endOfChain(wrapped(access).parent) : call;
}

function reorderingAt(method: MethodCall, model: Model): Mistake | [] {
  const { call, access, receiver, name } = method;
  const list = unwrapped(receiver);
  const isChained = REORDERING.test(methodCallAt(list)?.name ?? "");
  if (isChained || saysInPlace(call)) return [];
  const end = endOfChain(call);
  const isTakenForCopy = !isDropped(end) || isReturnedArgument(method, model);
  if (!isTakenForCopy && !isAccess(list)) return [];
  const holder = holderOf(receiver, end, name === "sort", model);
  if (!holder || !(isTakenForCopy || passesShallowCopy(holder)) || stateBehind(list, model)) return [];
  return {
    node: access,
    problem: `\`${name}\` ${name === "sort" ? "reorders" : "flips"} ${listNamed(receiver)} itself, which ${holder.clause}`,
    evidence: { node: holder.node, label: "also held here" },
    ...adviceToCopy(method, model),
  };
}

/** Taking a batch off a queue is meant. Reading the list again in the same statement, or cutting up a constant, is not. */
function spliceForSliceAt({ call, access, receiver, given }: MethodCall, model: Model): Mistake | [] {
  if (given.length !== 2 || /^[01]$/.test(literalOf(given[1]) ?? "") || isDropped(call)) return [];
  if (isLoop(ancestorOf(call, (each) => isLoop(each) || isFunction(each)) ?? call)) return [];
  const isSame = (node: Node): boolean =>
    node.pos >= call.end && (isAccess(node) || is(node, "Identifier")) && isSameChain(node, receiver, model);
  const statement = statementAround(call);
  const [again] = is(statement, "IfStatement") ? [] : nodesIn(statement, isSame, isFunction);
  const variable = model.symbols.variableOf(receiver);
  const isTable =
    is(variable?.initializer, "ArrayLiteralExpression") &&
    variable.initializer.elements.length > 0 &&
    is(bodyAround(variable), "SourceFile") &&
    /^[A-Z][A-Z\d_]+$/.test(nameOf(variable) ?? "");
  const node = again ?? (isTable ? variable.name : undefined);
  if (!node || stateBehind(unwrapped(receiver), model)) return [];
  return {
    node: access,
    problem: `\`splice\` takes the elements out of ${listNamed(receiver)} itself, which is read again`,
    evidence: { node, label: "also held here" },
    cure: "Write `slice`, whose second argument is the end.",
    edit: literalOf(given[0]) === "0" ? { node: accessedKey(access), text: "slice" } : undefined,
  };
}

export const SHARED_LIST = pitfall(
  "shared-list",
  "An in-place call is used as though it made a copy, on a list that someone else still holds.",
  (file, model) =>
    onLists(methodCallsIn(file, model, ["sort", "reverse", "splice"]), model).flatMap((method) =>
      method.name === "splice" ? spliceForSliceAt(method, model) : reorderingAt(method, model),
    ),
);
