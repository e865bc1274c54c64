// What is known about one access to a property, without following any object.
import {
  type Access,
  accessedName,
  chainOf,
  isAccess,
  isAssignment,
  isCall,
  isCallLike,
  isThis,
  unwrapped,
  wrapped,
} from "../syntax/expressions.js";
import { statementAround, statementsBefore } from "../syntax/guards.js";
import { contains, is, type Node, nodesIn, operatorOf } from "../syntax/nodes.js";
import { bodyAround, isFunction, thisScopeOf } from "../syntax/routines.js";
import type { Model } from "./model.js";

/** Whether two expressions spell the same variable, or the same properties of it. */
export function isSameChain(one: Node, other: Node, { symbols }: Model): boolean {
  const [left, right] = [chainOf(one), chainOf(other)];
  if (!left || left.keys !== right?.keys) return false;
  if (isThis(left.root)) return isThis(right.root) && thisScopeOf(left.root) === thisScopeOf(right.root);
  const variable = symbols.variableOf(left.root);
  return variable !== undefined && variable === symbols.variableOf(right.root);
}

/** The assignments to the same chain of properties that come before a read, in its function. */
export function assignmentsBefore(read: Access, model: Model): Access[] {
  const body = bodyAround(read);
  const inFile = model.symbols.indexOf(read.getSourceFile()).accesses.get(accessedName(read) ?? "") ?? [];
  return inFile.filter((other) => {
    const { parent } = wrapped(other);
    const isEarlier = other.pos >= body.pos && parent.end <= read.pos && isAssignment(parent) && parent.left === other;
    return isEarlier && bodyAround(other) === body && isSameChain(read, other, model);
  });
}

/** Whether a read comes straight after the property was given a new collection, with no call between. */
export function isJustRenewed(read: Access, assignment: Access, model: Model): boolean {
  const { parent } = assignment;
  if (!isAssignment(parent) || operatorOf(parent) !== "EqualsToken") return false;
  const value = unwrapped(parent.right);
  if (!is(value, "ArrayLiteralExpression") && !(isCall(value) && model.calls.effectsOf(value).allocates)) return false;
  const statement = statementAround(read);
  const earlier = statementsBefore(statement);
  const at = earlier.indexOf(parent.parent);
  const mayRunAccessor = (node: Node): boolean =>
    isAccess(node) && model.symbols.declarationsOf(node).inSource.some((each) => is(each, "GetAccessor"));
  const mayStore = (node: Node): boolean =>
    mayRunAccessor(node) ||
    ((isCallLike(node) || isAssignment(node) || is(node, "AwaitExpression", "YieldExpression")) &&
      !contains(node, read));
  const isQuiet = (each: Node): boolean =>
    nodesIn(each, (node) => mayStore(node) && node.pos < read.pos, isFunction).length === 0;
  return (
    at >= 0 &&
    !mayRunAccessor(read) &&
    is(statement, "ExpressionStatement") &&
    [statement, ...earlier.slice(0, at)].every(isQuiet)
  );
}

/** The getters or the setters that an access may run. */
export function accessorsAt(access: Access, kind: "GetAccessor" | "SetAccessor", model: Model): Node[] {
  const name = accessedName(access);
  const { symbols, hierarchy, types } = model;
  const isAccessor = (each: string): boolean => symbols.accessorNames().has(each);
  const all = (): string[] =>
    types
      .objectsAt(access.expression)
      .flatMap((type) => (types.contentsOf(type) ? [] : [...types.propertiesOf(type).keys()]));
  return (name === undefined ? all() : [name])
    .filter(isAccessor)
    .flatMap((each) => hierarchy.accessorsOf(types.of(access.expression))(each))
    .filter((member) => is(member, kind));
}
