import type ts from "typescript";
import { BUDGETS } from "../budgets.js";
import type { Model } from "../semantic/model.js";
import { propertyStep, select } from "../semantic/paths.js";
import { isAccess, isUndefined, unwrapped } from "../syntax/expressions.js";
import type { Guard } from "../syntax/guards.js";
import { is, literalOf, type Node, operatorOf } from "../syntax/nodes.js";
import { parametersOf, routineAround } from "../syntax/routines.js";
import { type Context, frameOf } from "./frames.js";

type Constant = string | number | boolean | null | undefined;

/** The value of an expression, where literals and the arguments of the calls under way settle it. */
export function constantOf(
  expression: Node,
  context: Context,
  model: Model,
  hops = 0,
): { value: Constant } | undefined {
  const node = unwrapped(expression);
  const of = (inner: Node, at = context): { value: Constant } | undefined =>
    hops < BUDGETS.constantHops ? constantOf(inner, at, model, hops + 1) : undefined;
  if (literalOf(node) !== undefined)
    return { value: is(node, "NumericLiteral") ? Number(literalOf(node)) : literalOf(node) };
  if (is(node, "TrueKeyword", "FalseKeyword")) return { value: is(node, "TrueKeyword") };
  if (is(node, "NullKeyword")) return { value: null };
  if (isUndefined(node)) return { value: undefined };
  const operator = operatorOf(node);
  if (is(node, "PrefixUnaryExpression")) {
    const operand = operator === "ExclamationToken" ? of(node.operand) : undefined;
    return operand && { value: !operand.value };
  }
  if (is(node, "BinaryExpression")) {
    const [left, right] = /^(Equals|Exclamation)EqualsEqualsToken|^(AmpersandAmpersand|BarBar)Token/.test(operator)
      ? [of(node.left), of(node.right)]
      : [];
    if (operator.endsWith("EqualsToken"))
      return left && right && { value: (left.value === right.value) === operator.startsWith("Equals") };
    return left && (Boolean(left.value) === (operator === "BarBarToken") ? left : right);
  }
  const variable = isAccess(node) ? undefined : model.symbols.variableOf(node);
  if (!variable || model.symbols.isReassigned(variable)) return undefined;
  if (is(variable, "VariableDeclaration")) return variable.initializer && of(variable.initializer);
  const routine = routineAround(variable);
  const frame = is(variable, "Parameter") && !variable.dotDotDotToken ? frameOf(routine, context) : undefined;
  if (!frame || frame.invocation.isOpen) return undefined;
  const [given, other] = select(frame.invocation.given, propertyStep(String(parametersOf(routine).indexOf(variable))));
  if (other || given?.from.length) return undefined;
  const value = given ? constantOf(given.node, frame.caller, model, hops + 1) : { value: undefined };
  return value && value.value === undefined && variable.initializer ? of(variable.initializer) : value;
}

/** Whether a guard lets its code run. `undefined` where only a run can tell. */
export function outcomeOf({ test, holds, clause }: Guard, context: Context, model: Model): boolean | undefined {
  const tested = constantOf(test, context, model);
  if (!tested || !clause) return tested && Boolean(tested.value) === holds;
  const clauses = [...clause.parent.clauses];
  const labels = clauses.map((each) => (is(each, "CaseClause") ? constantOf(each.expression, context, model) : null));
  if (labels.includes(undefined)) return undefined;
  const matched = labels.findIndex((label) => label?.value === tested.value);
  const [first, own] = [matched >= 0 ? matched : labels.indexOf(null), clauses.indexOf(clause)];
  const fallsThrough = ({ statements }: ts.CaseOrDefaultClause): boolean =>
    !is(statements.at(-1), "BreakStatement", "ReturnStatement", "ThrowStatement", "ContinueStatement");
  if (first < 0 || first > own || !clauses.slice(first, own).every(fallsThrough)) return false;
  return first === own || undefined;
}
