import { ANY_ELEMENT, type Origin, type Step } from "./places.js";
import { is, kindName, nameOf, type Node, operatorOf, wrapped } from "./syntax.js";

export interface Assignment {
  /** Where it happens. */
  at: Node;
  values: Origin[];
  /** False for `??=` and its like, which may leave the old value. */
  replaces: boolean;
}

const IS_COMPARISON = /^(EqualsEquals|ExclamationEquals|LessThanEquals|GreaterThanEquals)/;

/** The assignment that has `use` for its target, in any of the forms that JavaScript has. */
export function assignmentTo(use: Node, path: Step[] = []): Assignment | undefined {
  const target = wrapped(use);
  const { parent } = target;
  const operator = operatorOf(parent);
  if (is(parent, "BinaryExpression")) {
    if (parent.left !== target || !operator.endsWith("EqualsToken") || IS_COMPARISON.test(operator)) return undefined;
    const isLogical = /^(BarBar|QuestionQuestion|AmpersandAmpersand)/.test(operator);
    const node = isLogical || operator === "EqualsToken" ? parent.right : parent;
    return { at: parent, values: [{ node, path }], replaces: !isLogical };
  }
  if (is(parent, "PrefixUnaryExpression", "PostfixUnaryExpression")) {
    const counts = /^(PlusPlus|MinusMinus)/.test(kindName(parent.operator));
    return counts ? { at: parent, values: [{ node: parent, path }], replaces: true } : undefined;
  }
  if (is(parent, "ForOfStatement") && parent.initializer === target) {
    return { at: target, values: [{ node: parent.expression, path: [ANY_ELEMENT, ...path] }], replaces: true };
  }
  // A part of a destructuring pattern.
  if (is(parent, "ArrayLiteralExpression"))
    return assignmentTo(parent, [`[${parent.elements.indexOf(target as never)}]`, ...path]);
  const isProperty =
    is(parent, "ShorthandPropertyAssignment") || (is(parent, "PropertyAssignment") && parent.initializer === target);
  return isProperty ? assignmentTo(parent.parent, [`.${nameOf(parent) ?? ""}`, ...path]) : undefined;
}
