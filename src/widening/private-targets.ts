// Most writes go to a list that was made on the spot. Telling those by syntax spares the checker.
import { type Analysis, cached } from "./analysis.js";
import { assignmentTo } from "./assignments.js";
import { type Class, classOf } from "./classes.js";
import { keyOfStep } from "./places.js";
import { ancestorOf, is, isCast, isClass, keyOf, type Node, operandOf, unwrapped } from "./syntax.js";
import { replacesProperty, type Write } from "./writes.js";

export function isMadeHere(given: Node | undefined): boolean {
  const node = given && unwrapped(given);
  if (!node || keyOf(node) === "undefined") return true;
  if (isCast(node)) return isMadeHere(operandOf(node));
  const isBuiltIn =
    is(node, "NewExpression") && /^(Array|Map|Set|WeakMap|\w+\d+\w*Array)$/.test(keyOf(node.expression) ?? "");
  return isBuiltIn || is(node, "ArrayLiteralExpression", "ObjectLiteralExpression", "NullKeyword");
}

const isOnlyMadeHere = (use: Node): boolean =>
  assignmentTo(use)?.values.every(({ node, path }) => path.length === 0 && isMadeHere(node)) ?? true;

const isPrivateVariable = cached<Node, boolean>(false, (variable, { names }) => {
  const isPlain = is(variable, "VariableDeclaration") && is(variable.parent.parent, "VariableStatement");
  return isPlain && isMadeHere(variable.initializer) && names.usesOf(variable).every(isOnlyMadeHere);
});

/** Whether a subclass declares a field of this name, which may narrow its base's. */
const mayBeRedeclared = cached<string, boolean>(false, (name, { names }) => {
  const fields = names
    .membersNamed(name)
    .filter((each) => is(each, "PropertyDeclaration", "Parameter") && classOf(each));
  return fields.length > 1 && fields.some((field) => classOf(field)!.heritageClauses);
});

const isPrivateField = cached<string, boolean>(false, (name, analysis) =>
  analysis.names.membersNamed(name).every((member) => {
    if (is(member, "PropertyAccessExpression")) return isOnlyMadeHere(member);
    if (is(member, "PropertyDeclaration")) return isMadeHere(member.initializer) && !mayBeRedeclared(name, analysis);
    return (
      !classOf(member) &&
      !(
        is(member, "PropertyAssignment", "ShorthandPropertyAssignment") &&
        member.parent.properties.some((each) => is(each, "MethodDeclaration"))
      )
    );
  }),
);

/** Whether the target of a write can have had no other type. */
export function isPlainlyPrivate(write: Write, analysis: Analysis): boolean {
  const target = unwrapped(write.target);
  if (is(target, "Identifier")) {
    const variable = analysis.names.declarationOf(target);
    return !variable || isPrivateVariable(variable, analysis);
  }
  if (is(target, "ThisKeyword"))
    return replacesProperty(write) && !mayBeRedeclared(keyOfStep(write.stored[0]!.step), analysis);
  const isOwnField = is(target, "PropertyAccessExpression") && is(target.expression, "ThisKeyword");
  const isInGenericClass = (ancestorOf(target, isClass) as Class | undefined)?.typeParameters !== undefined;
  return isOwnField ? !isInGenericClass && isPrivateField(keyOf(target.name)!, analysis) : isMadeHere(target);
}
