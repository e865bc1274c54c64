import type ts from "typescript";
import { Search } from "../../flow/search.js";
import type { Model } from "../../semantic/model.js";
import { isSameChain } from "../../semantic/properties.js";
import {
  accessedName,
  chainOf,
  isAccess,
  isAssignment,
  isCall,
  isThis,
  isUpdate,
  unwrapped,
} from "../../syntax/expressions.js";
import { guardsOf } from "../../syntax/guards.js";
import { contains, is, keyOf, literalOf, type Node, operatorOf } from "../../syntax/nodes.js";
import { isLoop } from "../../syntax/reaching-definitions.js";
import { bodyAround, isFunction, parametersOf } from "../../syntax/routines.js";
import { listNamed, type MethodCall, methodCallAt, methodCallsIn, onLists } from "../lists.js";
import { type Mistake, pitfall } from "../pitfall.js";
import { allIn, callGiven } from "../uses.js";

/** Calls from the walk to the removal. */
const DEEPEST_HELPER = 2;

interface Walk {
  list: Node;
  /** What runs for each element. */
  body: Node;
  /** Whether a statement can end it. */
  isLoop: boolean;
}

const targetOf = (write: Node): Node =>
  is(write, "BinaryExpression") ? write.left : (write as ts.PrefixUnaryExpression).operand;

/** `for (...; at < list.length; at++)`, whose body leaves the counter alone. */
function listCountedBy({ incrementor, condition, initializer, statement }: ts.ForStatement): Node | undefined {
  const isStep =
    operatorOf(incrementor) === "PlusPlusToken" ||
    (operatorOf(incrementor) === "PlusEqualsToken" && literalOf((incrementor as ts.BinaryExpression).right) === "1");
  const counter = isStep ? keyOf(targetOf(incrementor!)) : undefined;
  const isSet = (node: Node): boolean => (isAssignment(node) || isUpdate(node)) && keyOf(targetOf(node)) === counter;
  if (!counter || !condition || allIn(statement, isSet).length > 0) return undefined;
  const isLength = (node: Node): boolean => isAccess(node) && accessedName(node) === "length";
  const [length] = [condition, initializer ?? []].flat().flatMap((part) => allIn(part, isLength));
  return (length as ts.PropertyAccessExpression | undefined)?.expression;
}

function walkAt(node: Node): Walk | undefined {
  if (is(node, "ForOfStatement", "ForInStatement")) {
    const iterator = methodCallAt(unwrapped(node.expression));
    const list = iterator && /^(entries|keys|values)$/.test(iterator.name) ? iterator.receiver : node.expression;
    return { list, body: node.statement, isLoop: true };
  }
  const list = is(node, "ForStatement") ? listCountedBy(node) : undefined;
  if (list) return { list, body: (node as ts.ForStatement).statement, isLoop: true };
  const visit = callGiven(node);
  return visit && /^(forEach|map|filter|flatMap)$/.test(visit.name)
    ? { list: visit.receiver, body: node, isLoop: false }
    : undefined;
}

/** Whether the loop may end after a node, on the way that the node is on. */
function mayEndAfter(node: Node, { body }: Walk): boolean {
  const isExit = (each: Node): boolean =>
    is(each, "ReturnStatement", "ThrowStatement") ||
    (is(each, "ContinueStatement") && each.label !== undefined) ||
    (is(each, "BreakStatement") && (each.label !== undefined || !is(each.parent, "CaseClause", "DefaultClause")));
  const isOnTheWay = (exit: Node): boolean =>
    guardsOf(exit).every(({ scope, test }) => contains(scope, node) || test.pos >= node.end);
  const loop = body.parent;
  const isFlagged = is(loop, "ForStatement") && operatorOf(loop.condition) === "AmpersandAmpersandToken";
  return isFlagged || allIn(body, isExit, isFunction).some((exit) => exit.end >= node.end && isOnTheWay(exit));
}

function walkAround(node: Node, isWalked: (list: Node) => boolean): Walk | undefined {
  for (let each = node.parent; each; each = each.parent) {
    const walk = walkAt(each);
    if (walk && contains(walk.body, node) && isWalked(walk.list))
      return walk.isLoop && mayEndAfter(node, walk) ? undefined : walk;
    if (isFunction(each) && !walk) return undefined;
  }
  return undefined;
}

/** The walk over a list during which a node runs: one round it, or one round a call of its function. */
function walkDuring(node: Node, list: Node, search: Search, depth = 0): Walk | undefined {
  const { model } = search;
  const chain = chainOf(list);
  if (!chain) return undefined;
  const isSame = (other: Node): boolean =>
    isThis(chain.root) && depth > 0
      ? isThis(chainOf(other)?.root) && chainOf(other)!.keys === chain.keys
      : isSameChain(list, other, model);
  const walk = walkAround(node, isSame);
  const isRenewed = (each: Node): boolean => isAssignment(each) && isSame(each.left);
  if (walk) return allIn(walk.body, isRenewed).length > 0 ? undefined : walk;
  const routine = bodyAround(node);
  if (depth >= DEEPEST_HELPER || !isFunction(routine) || callGiven(routine)) return undefined;
  const variable = model.symbols.variableOf(chain.root);
  const position = parametersOf(routine).indexOf(variable as never);
  if (variable && contains(routine, variable) && (position < 0 || chain.keys !== "")) return undefined;
  if (allIn(routine, (each) => is(each, "AwaitExpression") && each.end <= node.pos, isFunction).length > 0)
    return undefined;
  for (const { frame, doubt } of search.callersOf(routine, undefined).frames) {
    const { site, callee, receiver } = frame.invocation;
    if (doubt || !isCall(site) || (isThis(chain.root) && !isThis(receiver))) continue;
    const visit = methodCallAt(site);
    // `list.forEach(remove)`
    if (
      callee !== site.expression &&
      visit?.name === "forEach" &&
      position < 0 &&
      isSameChain(list, visit.receiver, model)
    )
      return { list: visit.receiver, body: site, isLoop: false };
    const given = position < 0 ? list : site.arguments?.[position];
    const found = callee === site.expression && given && walkDuring(site, given, search, depth + 1);
    if (found) return found;
  }
  return undefined;
}

const removes = ({ name, given }: MethodCall): boolean =>
  name === "shift" || (given.length >= 2 && Number(literalOf(given[1]) ?? 1) > given.length - 2);

function mistakeAt({ call, access, receiver }: MethodCall, model: Model): Mistake | [] {
  const isInWhile = isLoop(call.parent.parent.parent ?? call) && is(call.parent.parent.parent, "WhileStatement");
  const walk = isInWhile ? undefined : walkDuring(call, receiver, new Search(model, "harm"));
  if (!walk) return [];
  return {
    node: access,
    problem: `Removing from ${listNamed(receiver)} during a forward walk over it skips the next element`,
    evidence: { node: walk.list, label: "walked here" },
    cure: "Use `filter`, walk backwards, or stop after the removal.",
  };
}

export const REMOVAL_IN_LOOP = pitfall(
  "removal-in-loop",
  "A forward walk removes from its own list, and goes on.",
  (file, model) =>
    onLists(methodCallsIn(file, model, ["splice", "shift"]).filter(removes), model).flatMap((each) =>
      mistakeAt(each, model),
    ),
);
