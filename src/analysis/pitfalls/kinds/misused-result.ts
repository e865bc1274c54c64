import type ts from "typescript";
import type { Model } from "../../semantic/model.js";
import { isInTemplate } from "../../syntax/components.js";
import { accessedName, isAccess, isAssignment, isCall, unwrapped, wrapped } from "../../syntax/expressions.js";
import { ancestorOf, contains, is, nameOf, type Node, operatorOf } from "../../syntax/nodes.js";
import { isInlineFunction } from "../../syntax/routines.js";
import { isOnList, lastNameOf, listNamed, type MethodCall, methodCallAt, methodCallsIn, onLists } from "../lists.js";
import { type Mistake, pitfall } from "../pitfall.js";
import { accessOn, allIn, callGiven, isCondition, isDropped, isWrite, returnerOf, usesOf } from "../uses.js";

const COPYING = ["concat", "slice", "flat", "toSorted", "toReversed", "toSpliced", "with"];
const WITH_CALLBACK = ["filter", "map", "flatMap"];

/** A list that nothing has but the expression itself. */
const isTemporary = (list: Node): boolean =>
  is(unwrapped(list), "ArrayLiteralExpression") ||
  [...COPYING, ...WITH_CALLBACK].includes(methodCallAt(unwrapped(list))?.name ?? "");

function onlyGivesValue(callback: Node | undefined, { symbols, types }: Model): boolean {
  const isHarmless = (call: Node): boolean => {
    const method = methodCallAt(call);
    const { isStandard, isHost } = symbols.declarationsOf(unwrapped((call as ts.CallExpression).expression));
    const isOnText =
      method && types.at(method.receiver, []).every((type) => types.has(type, "StringLike", "NumberLike"));
    const isReading = /^(includes|has|some|every|find|indexOf|filter|map|get|keys|values|slice|concat|join|test)$/;
    return isStandard && !isHost && (!method || isOnText === true || isReading.test(method.name));
  };
  const mayAct = (node: Node): boolean =>
    isWrite(node) ||
    is(node, "AwaitExpression", "ThrowStatement", "TaggedTemplateExpression") ||
    (isCall(node) && !isHarmless(node));
  if (is(callback, "Identifier")) return symbols.declarationsOf(callback).isStandard;
  return isInlineFunction(callback) && allIn(callback, mayAct).length === 0;
}

function droppedResultsIn(file: ts.SourceFile, model: Model): Mistake[] {
  const statements = methodCallsIn(file, model, [...COPYING, ...WITH_CALLBACK]).filter(
    ({ call }) => is(call.parent, "ExpressionStatement") && !isInTemplate(call),
  );
  return onLists(statements, model)
    .filter(({ name, given }) => !WITH_CALLBACK.includes(name) || onlyGivesValue(given[0], model))
    .map(({ call, access, name, receiver, given }) => {
      const variable = model.symbols.variableOf(receiver);
      const isAssignable = is(variable, "Parameter") || /^(let|var)\b/.test(variable?.parent.getText() ?? "");
      const keepsType = !/^(map|flat|flatMap)$/.test(name);
      return {
        node: access,
        problem: `\`${name}\` leaves ${listNamed(receiver)} as it is, and its result is dropped`,
        cure: name === "concat" && given.length > 0 ? "Keep the result, or use `push`." : "Keep the result.",
        edit: isAssignable && keepsType ? { node: call, text: `${receiver.getText()} = ${call.getText()}` } : undefined,
      };
    });
}

/** `list && list.length > 0` and `if (list) for (... of list)` test in vain, and do no harm. */
function isDefensive(use: Node, uses: Node[]): boolean {
  const isPartOfTest = (node: Node): boolean =>
    /^(AmpersandAmpersand|BarBar|Exclamation)Token$/.test(operatorOf(node)) || is(node, "ParenthesizedExpression");
  const decision = ancestorOf(use, (each) => !isPartOfTest(each))!;
  const whole = is(decision, "IfStatement")
    ? decision.elseStatement
      ? decision.expression
      : decision
    : is(decision, "ConditionalExpression")
      ? decision.condition
      : decision;
  const isLookedInto = (other: Node): boolean => {
    const access = accessOn(other);
    return (
      is(other.parent, "ForOfStatement") ||
      (access !== undefined && /^(length|map|forEach|some)$/.test(accessedName(access) ?? ""))
    );
  };
  return uses.some((other) => other !== use && contains(whole, other) && isLookedInto(other));
}

/** `list || other`, where `other` is more than a spare empty list. */
function hasFallback(use: Node): boolean {
  const { parent } = wrapped(use);
  if (!is(parent, "BinaryExpression") || parent.left !== wrapped(use) || operatorOf(parent) !== "BarBarToken")
    return false;
  const other = unwrapped(parent.right);
  return isCall(other) || (is(other, "ArrayLiteralExpression") && other.elements.length > 0);
}

function listsAsConditionsIn(file: ts.SourceFile, model: Model): Mistake[] {
  const { types } = model;
  return methodCallsIn(file, model, ["filter"]).flatMap((method) => {
    const uses = usesOf(method.call, model);
    const tested = uses.filter((use) => (isCondition(use, model) && !isDefensive(use, uses)) || hasFallback(use));
    const isOptional = (node: Node): boolean =>
      (isAccess(node) || is(node, "CallExpression")) &&
      (node.questionDotToken !== undefined || isOptional(unwrapped(node.expression)));
    if (
      tested.length === 0 ||
      isOptional(method.call) ||
      !isOnList(method, model) ||
      types.has(types.of(method.call), "Any")
    )
      return [];
    return tested.map((node) => ({
      node,
      problem: "The result of `filter` is always true, even when it is empty",
      evidence: node === method.call ? undefined : { node: method.access, label: "always gives a list" },
      cure: "Test its `length`, or use `some` or `find`.",
      edit: isCondition(node, model) ? { node, text: `${node.getText()}.length` } : undefined,
    }));
  });
}

const COUNTS = /len|count|size|index|idx|total|num|pos|id$|^[a-z]$/i;

function isTakenForList({ call, receiver }: MethodCall, { types }: Model): boolean {
  const { parent } = wrapped(call);
  const returner = returnerOf(call);
  const isUnchecked = (): boolean => {
    const expected = types.contextOf(wrapped(call));
    return expected !== undefined && types.has(expected, "Any", "Unknown");
  };
  if (returner)
    return (
      /^reduce/.test(callGiven(returner)?.name ?? "") &&
      types.has(types.of(receiver), "Object") &&
      lastNameOf(receiver) === nameOf((returner as ts.ArrowFunction).parameters[0] ?? returner)
    );
  if (isTemporary(receiver)) return !is(parent, "BinaryExpression") || isAssignment(parent);
  const name = isAssignment(parent)
    ? (lastNameOf(parent.left) ?? "")
    : is(parent, "PropertyAssignment")
      ? nameOf(parent)
      : undefined;
  return name !== undefined && (name === lastNameOf(receiver) || (name !== "" && !COUNTS.test(name) && isUnchecked()));
}

function lengthsAsListsIn(file: ts.SourceFile, model: Model): Mistake[] {
  const used = methodCallsIn(file, model, ["push", "unshift"]).filter(({ call }) => !isDropped(call));
  return onLists(used, model)
    .filter((method) => isTakenForList(method, model))
    .map(({ call, access, receiver, name, given }) => {
      const parts = [`...${receiver.getText()}`, ...given.map((each) => each.getText())];
      const ordered = name === "push" ? parts : [...parts.slice(1), parts[0]];
      return {
        node: access,
        problem: `\`${name}\` gives the new length, which is taken here for the list`,
        cure: "Spread the list and the new elements into a new one.",
        edit: access.questionDotToken ? undefined : { node: call, text: `[${ordered.join(", ")}]` },
      };
    });
}

export const MISUSED_RESULT = pitfall(
  "misused-result",
  "A pure result is dropped, a list is a condition, or the length from push is taken for the list.",
  (file, model) => [droppedResultsIn, listsAsConditionsIn, lengthsAsListsIn].flatMap((find) => find(file, model)),
);
