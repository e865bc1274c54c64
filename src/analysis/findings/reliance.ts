// Whether the body of a method relies on the narrow type of a parameter.
import type ts from "typescript";
import type { Type } from "../compiler/program.js";
import type { Model } from "../semantic/model.js";
import { accessedName, isAccess, isCast, wrapped } from "../syntax/expressions.js";
import { guardsOf } from "../syntax/guards.js";
import { ancestorOf, contains, is, type Node, operandOf, operatorOf } from "../syntax/nodes.js";
import { isFunction, isParameterProperty } from "../syntax/routines.js";
import { isOverwritten } from "../syntax/targets.js";

/** Whether a use stands in a condition. */
function isTested(use: Node): boolean {
  const isCondition = (node: Node): boolean => {
    const { parent } = node;
    if (is(parent, "ConditionalExpression")) return parent.condition === node;
    if (is(parent, "IfStatement", "SwitchStatement", "WhileStatement")) return operandOf(parent) === node;
    return (
      is(parent, "BinaryExpression") &&
      parent.left === node &&
      /^(AmpersandAmpersand|QuestionQuestion)Token$/.test(operatorOf(parent))
    );
  };
  const condition = isCondition(use) ? use : ancestorOf(use, (each) => isFunction(each) || isCondition(each));
  return condition !== undefined && !isFunction(condition);
}

/** "checked" where it relies on it only after a test, which may or may not be enough. */
export function relianceOf(
  parameter: ts.ParameterDeclaration,
  narrow: Type,
  wide: Type,
  model: Model,
): "relies" | "checked" | "none" {
  const { types, symbols } = model;
  const strangers = types.settled(wide).filter((type) => !types.isAssignable(type, narrow));
  const isShared = (name: string | undefined): boolean =>
    strangers.every((stranger) => {
      const isPresent = !types.has(stranger, "Null", "Undefined", "Void", "Unknown");
      const theirs = name !== undefined && isPresent ? types.propertyOf(stranger, name) : undefined;
      const own = theirs && types.propertyOf(narrow, name!);
      return own !== undefined && types.isAssignable(theirs!.type(), own.type());
    });
  if (!is(parameter.name, "Identifier"))
    return model.partsOf(parameter.name).every(({ key }) => isShared(key)) ? "none" : "relies";
  if (isParameterProperty(parameter)) return "relies";

  const uses = symbols.referencesOf(parameter).filter((use) => !isOverwritten(use));
  const isKindTest = (use: Node): boolean => {
    const { parent } = wrapped(use);
    if (!isAccess(parent)) return isTested(use) && !is(parent, "SpreadElement");
    const isCompared =
      /^(Equals|Exclamation)Equals/.test(operatorOf(wrapped(parent).parent)) || is(parent.parent, "SwitchStatement");
    return (
      isTested(use) &&
      isCompared &&
      strangers.every((each) => types.isObject(each) && types.propertyOf(each, accessedName(parent) ?? ""))
    );
  };
  const tests = uses.filter(isKindTest);
  const isNullish = strangers.every((type) => types.has(type, "Null", "Undefined", "Void"));
  const isNullable = strangers.some((type) => types.has(type, "Null", "Undefined", "Void", "Unknown"));
  const relying = uses.filter((use) => {
    const { parent } = wrapped(use);
    if (tests.includes(use)) return false;
    // Only a cast reaches a member that the narrow type lacks too.
    const name = isAccess(parent) && isCast(use.parent) ? accessedName(parent) : undefined;
    if (name !== undefined && !isNullable && !types.propertyOf(narrow, name)) return false;
    return !isAccess(parent) || !(isShared(accessedName(parent)) || (isNullish && parent.questionDotToken));
  });
  const testsBefore = (use: Node): Node[] =>
    tests.filter((test) => guardsOf(use).some((guard) => contains(guard.test, test)));
  if (relying.some((use) => testsBefore(use).length === 0)) return tests.length > 0 ? "checked" : "relies";
  // A test for presence rules out `null` and `undefined`, and nothing else.
  const isPresenceTest = (test: Node): boolean =>
    is(wrapped(test).parent, "IfStatement", "PrefixUnaryExpression", "ConditionalExpression") ||
    /^(Ampersand|Question|BarBar)/.test(operatorOf(wrapped(test).parent));
  return !isNullish && relying.some((use) => testsBefore(use).every(isPresenceTest)) ? "checked" : "none";
}
