// Whether the -1 of a search gets past the tests on its way.
import type ts from "typescript";
import type { Place } from "../../flow/places.js";
import type { Model } from "../../semantic/model.js";
import { isSameChain } from "../../semantic/properties.js";
import { accessedName, chainOf, isAccess, isCall, isUndefined, unwrapped } from "../../syntax/expressions.js";
import { type Guard, guardsOf, statementsBefore } from "../../syntax/guards.js";
import { is, keyOf, type Node, operatorOf } from "../../syntax/nodes.js";
import { bodyAround, isFunction } from "../../syntax/routines.js";
import { isAssigned } from "../../syntax/targets.js";
import { lastNameOf, type MethodCall, methodCallAt } from "../lists.js";
import { allIn } from "../uses.js";

const COMPARISONS: Record<string, (left: number, right: number) => boolean> = {
  LessThanToken: (left, right) => left < right,
  LessThanEqualsToken: (left, right) => left <= right,
  GreaterThanToken: (left, right) => left > right,
  GreaterThanEqualsToken: (left, right) => left >= right,
  EqualsEqualsToken: (left, right) => left === right,
  EqualsEqualsEqualsToken: (left, right) => left === right,
  ExclamationEqualsToken: (left, right) => left !== right,
  ExclamationEqualsEqualsToken: (left, right) => left !== right,
};

/** The value of a test after a miss, where that is plain. `null` and `undefined` count as a number that equals none. */
function valueOnMiss(expression: Node, isIndex: (node: Node) => boolean): number | undefined {
  const node = unwrapped(expression);
  const operator = operatorOf(node);
  if (isIndex(node)) return -1;
  if (is(node, "NumericLiteral")) return Number(keyOf(node));
  if (is(node, "NullKeyword") || isUndefined(node)) return NaN;
  if (is(node, "PrefixUnaryExpression")) {
    const value = valueOnMiss(node.operand, isIndex);
    if (value === undefined) return undefined;
    return operator === "MinusToken" ? -value : operator === "ExclamationToken" ? Number(!value) : undefined;
  }
  if (isAccess(node) && accessedName(node) === "length") return Infinity;
  if (!is(node, "BinaryExpression")) return undefined;
  const [left, right] = [node.left, node.right].map((each) => valueOnMiss(each, isIndex));
  return left === undefined || right === undefined || !COMPARISONS[operator]
    ? undefined
    : Number(COMPARISONS[operator](left, right));
}

/** All the tests that decide whether a node runs: those of the functions round it too, loops, and assertions. */
function testsBefore(node: Node): Pick<Guard, "test" | "holds" | "clause">[] {
  const tests: ReturnType<typeof testsBefore> = [];
  for (let inner = node; !is(inner, "SourceFile"); inner = bodyAround(inner)) tests.push(...guardsOf(inner));
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    const test = is(parent, "WhileStatement") ? parent.expression : is(parent, "ForStatement") && parent.condition;
    if (test && test !== inner) tests.push({ test, holds: true });
    for (const earlier of statementsBefore(inner)) {
      const call = is(earlier, "ExpressionStatement") ? earlier.expression : undefined;
      const isAssertion =
        isCall(call) && /assert|invariant|expect|ensure|check|verify|^ok\b/i.test(call.expression.getText());
      // An `if` that leaves in some other way than by a keyword, or mends the index, counts too.
      if (isAssertion) tests.push({ test: call, holds: true });
      else if (is(earlier, "IfStatement") && endsAbruptly(earlier))
        tests.push({ test: earlier.expression, holds: false });
    }
  }
  return tests;
}

const endsAbruptly = ({ thenStatement }: ts.IfStatement): boolean =>
  /\b(return|throw|continue|break|exit|fail|die|panic|unreachable|push|unshift)\b|[^=!<>]=[^=>]/.test(
    thenStatement.getText(),
  );

/** `if (start > end)` round a swap of the two, which lets -1 through either way. */
function ordersPair(test: Node): boolean {
  if (!is(test, "BinaryExpression") || !is(test.parent, "IfStatement") || !/Than/.test(operatorOf(test))) return false;
  const assigned = allIn(test.parent.thenStatement, (node) => is(node, "Identifier") && isAssigned(node)).map(keyOf);
  return [test.left, test.right].every((side) => is(side, "Identifier") && assigned.includes(side.text));
}

/** The names in a test, and in the constants that it names. */
function partsOf(test: Node, model: Model, depth = 0): Node[] {
  const parts = allIn(test, (node) => is(node, "Identifier", "CallExpression") || isAccess(node));
  const values = parts.flatMap((node) => {
    const isName = is(node, "Identifier") && !(isAccess(node.parent) && node.parent.expression !== node);
    const variable = depth < 2 && isName ? model.symbols.variableOf(node) : undefined;
    const isLocal = is(variable, "VariableDeclaration") && variable.getSourceFile() === test.getSourceFile();
    return isLocal && variable.initializer && !isFunction(variable.initializer) ? variable.initializer : [];
  });
  return [...parts, ...values.flatMap((value) => partsOf(value, model, depth + 1))];
}

const isSameValue = (one: Node, other: Node, model: Model): boolean =>
  one.getText() === other.getText() && (isCall(one) || chainOf(one) === undefined || isSameChain(one, other, model));

const MEMBERSHIP = /^(includes|some|every|find(Last)?(Index)?|(lastI|i)ndexOf|has|filter|delete|get)$/;

/** Whether a test on the way from a search to its use may keep -1 out. One that cannot be worked out may. */
export function isGuarded(trail: Place[], search: MethodCall, model: Model): boolean {
  const carriers = trail.map(({ node }) => node);
  const isIndex = (node: Node): boolean => carriers.some((each) => isSameValue(each, node, model));
  const needle = search.given[0] && unwrapped(search.given[0]);
  const needles = needle ? allIn(needle, (node) => is(node, "Identifier")).map(keyOf) : [];
  const asksForNeedle = (node: Node): boolean => {
    const asked = methodCallAt(node);
    if (!asked || node === search.call) return false;
    const isGivenNeedle = asked.given.some((each) => needles.includes(keyOf(chainOf(each)?.root)));
    return MEMBERSHIP.test(asked.name) && (isGivenNeedle || lastNameOf(asked.receiver) === lastNameOf(search.receiver));
  };
  const mayKeepOut = (given: Node, holds: boolean): boolean => {
    const test = unwrapped(given);
    const operator = operatorOf(test);
    if (is(test, "PrefixUnaryExpression") && operator === "ExclamationToken") return mayKeepOut(test.operand, !holds);
    if (is(test, "BinaryExpression") && /^(AmpersandAmpersand|BarBar)Token$/.test(operator)) {
      const sides = [test.left, test.right].map((side) => mayKeepOut(side, holds));
      return holds === (operator === "BarBarToken") ? sides.every(Boolean) : sides.some(Boolean);
    }
    if (ordersPair(test)) return false;
    const parts = partsOf(test, model);
    // A bare `if (index)` has a report of its own.
    if (isIndex(test) || parts.some(asksForNeedle)) return true;
    const value = valueOnMiss(test, isIndex);
    return parts.some(isIndex) && (value === undefined || Boolean(value) !== holds);
  };
  return carriers
    .flatMap(testsBefore)
    .some(({ test, holds, clause }) => (clause ? partsOf(test, model).some(isIndex) : mayKeepOut(test, holds)));
}
