import type ts from "typescript";
import { type Analysis, cached } from "./analysis.js";
import { type Class, classNamedBy, constructorOf, lineageOf } from "./classes.js";
import { methodCallOf } from "./methods.js";
import { leavesOf } from "./origins.js";
import { ANY_ELEMENT, type Frame, isElementStep, itemsAt, itemsOf } from "./places.js";
import {
  ancestorOf,
  type Call,
  is,
  isClass,
  isInlineFunction,
  isRoutine,
  keyOf,
  nameNodeOf,
  type Node,
  type Routine,
  unwrapped,
} from "./syntax.js";

export function frameOf(callee: Routine, call: Node, given: readonly Node[], receiver?: Node): Frame {
  return {
    callee,
    call,
    receiver,
    argument(index, path, isRest) {
      if (isRest) return isElementStep(path[0]) ? itemsAt(given.slice(index), path[0]!, path.slice(1)) : [];
      const spreadAt = given.findIndex((each) => is(each, "SpreadElement"));
      if (spreadAt < 0 || spreadAt > index) return given[index] && [{ node: given[index], path }];
      const [spread, ...later] = itemsOf(given.slice(spreadAt), path);
      return later.length > 0 ? [spread!, ...later] : [{ ...spread!, path: [`[${index - spreadAt}]`, ...path] }];
    },
  };
}

export function frameOfCall(callee: Routine, call: Call): Frame {
  const target = unwrapped(call.expression);
  const borrowed = is(target, "PropertyAccessExpression") ? keyOf(target.name) : undefined;
  const [receiver, ...rest] = call.arguments ?? [];
  if (borrowed === "call") return frameOf(callee, call, rest, receiver);
  if (borrowed !== "apply") return frameOf(callee, call, call.arguments ?? [], methodCallOf(call)?.receiver);
  return {
    callee,
    call,
    receiver,
    argument: (_, path, isRest) => rest[0] && [{ node: rest[0], path: isRest ? path : [ANY_ELEMENT, ...path] }],
  };
}

export const constructorRunFor = (own: Class, analysis: Analysis): Routine | undefined =>
  lineageOf(own, analysis).map(constructorOf).find(Boolean);

/** The function that a declaration is, or is initialised with. */
function routineIn(declaration: Node | undefined): Routine | undefined {
  if (isRoutine(declaration)) return is(declaration, "GetAccessor", "SetAccessor") ? undefined : declaration;
  const holds = is(declaration, "VariableDeclaration", "PropertyDeclaration", "PropertyAssignment");
  const value = holds && declaration.initializer ? unwrapped(declaration.initializer) : undefined;
  return isInlineFunction(value) ? value : undefined;
}

/** The members that could give a function to `something.name`. */
const implementationsNamed = cached<string, Node[]>([], (name, { names }) =>
  names.membersNamed(name).filter((member) => {
    if (is(member, "MethodDeclaration")) return isRoutine(member);
    return (
      is(member, "PropertyDeclaration", "PropertyAssignment", "ShorthandPropertyAssignment") ||
      (is(member, "Parameter") && member.modifiers?.length)
    );
  }),
);

/** The functions with source that a call may run. Empty for a built-in, or one that is only declared. */
export function calleesOf(call: Call, frames: Frame[], analysis: Analysis): Routine[] {
  let target = unwrapped(call.expression);
  if (is(call, "NewExpression") || is(target, "SuperKeyword")) {
    const around = is(call, "NewExpression") ? undefined : (ancestorOf(call, isClass) as Class);
    const made = around ? lineageOf(around, analysis)[1] : classNamedBy(target, analysis);
    return [(made && constructorRunFor(made, analysis)) ?? []].flat();
  }
  if (is(target, "PropertyAccessExpression") && /^(call|apply)$/.test(keyOf(target.name)!))
    target = unwrapped(target.expression);
  return is(target, "PropertyAccessExpression") ? methodsAt(target, analysis) : routinesAt(target, frames, analysis);
}

export function routinesAt(node: Node, frames: Frame[], analysis: Analysis): Routine[] {
  const declaration = is(node, "Identifier") ? analysis.names.declarationOf(node) : node;
  if (isRoutine(declaration)) return [declaration];
  if (!declaration) return [];
  return frames.length === 0
    ? routinesAnywhere(node, analysis)
    : leavesOf({ node, path: [], frames }, analysis).filter(isRoutine);
}

const routinesAnywhere = cached<Node, Routine[]>([], (node, analysis) =>
  leavesOf({ node, path: [], frames: [] }, analysis).filter(isRoutine),
);

const methodsAt = cached<ts.PropertyAccessExpression, Routine[]>([], (access, analysis): Routine[] => {
  const { names, types } = analysis;
  const exported = names.throughNamespace(access);
  if (exported) return [routineIn(exported) ?? []].flat();
  if (implementationsNamed(keyOf(access.name)!, analysis).length === 0) return [];
  const { inSource, isForeign } = names.declarationsOf(access.name);
  if (isForeign) return [];
  const declared = inSource.flatMap((each) => routineIn(each) ?? []);
  const isOverride = (member: Node): boolean =>
    isClass(member.parent) &&
    (inSource.some(({ parent }) => isClass(parent))
      ? lineageOf(member.parent, analysis).some((base) => inSource.some(({ parent }) => parent === base))
      : types.isAssignable(types.of(nameNodeOf(member.parent) ?? member.parent), types.of(access.expression)));
  const overrides = (): Routine[] =>
    overridersNamed(keyOf(access.name)!, analysis)
      .filter((each) => !inSource.includes(each) && isOverride(each))
      .flatMap((each) => routineIn(each) ?? []);
  if (declared.length > 0 && (is(access.expression, "SuperKeyword") || overrides().length === 0)) return declared;

  // The receiver's origin tells which runs. Where it is unknown, any that fits the receiver's type may.
  const leaves =
    is(access.expression, "ThisKeyword") && declared.length > 0
      ? []
      : leavesOf({ node: access, path: [], frames: [] }, analysis);
  if (leaves.length > 0 && leaves.every(isRoutine)) return leaves;
  return [...new Set([...declared, ...leaves.filter(isRoutine), ...overrides()])];
});

const overridersNamed = cached<string, Node[]>([], (name, analysis) =>
  implementationsNamed(name, analysis).filter(({ parent }) => isClass(parent) && parent.heritageClauses !== undefined),
);
