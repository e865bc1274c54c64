import type ts from "typescript";
import { type Analysis, cached } from "./analysis.js";
import { hasModifier, is, isClass, isRoutine, kindName, nameOf, type Node, operandOf } from "./syntax.js";

export type Class = ts.ClassDeclaration | ts.ClassExpression;

export function classNamedBy(expression: Node, { names }: Analysis): Class | undefined {
  const found = is(expression, "PropertyAccessExpression")
    ? names.throughNamespace(expression)
    : is(expression, "Identifier")
      ? names.declarationOf(expression)
      : undefined;
  const value = is(found, "VariableDeclaration") ? found.initializer : found;
  return isClass(value) ? value : undefined;
}

/** A class and then its bases, as far as they have source. */
export const lineageOf = cached<Class, Class[]>([], (own, analysis): Class[] => {
  const named = own.heritageClauses?.find(({ token }) => kindName(token) === "ExtendsKeyword")?.types[0];
  const base = named && classNamedBy(operandOf(named), analysis);
  return [own, ...(base ? lineageOf(base, analysis) : [])];
});

export const constructorOf = (own: Class): ts.ConstructorDeclaration | undefined =>
  own.members.filter((each) => is(each, "Constructor")).find(isRoutine);

/** The members that a class itself declares under a name, parameter properties included. */
export function membersNamed(own: Class, name: string, isStatic = false): Node[] {
  const parameters = (constructorOf(own)?.parameters ?? []).filter((each) => each.modifiers?.length);
  return [...own.members, ...parameters].filter(
    (each) => nameOf(each) === name && hasModifier(each, "StaticKeyword") === isStatic,
  );
}

/** The class that declares a member. */
export function classOf(member: Node): Class | undefined {
  const holder = is(member, "Parameter") && member.modifiers?.length ? member.parent.parent : member.parent;
  return isClass(holder) ? holder : undefined;
}

/** The fields by which subclasses of `base` declare `name` again. */
export function redeclarationsOf(base: Class, name: string, analysis: Analysis): Node[] {
  return analysis.names.membersNamed(name).filter((member) => {
    const own = is(member, "PropertyDeclaration", "Parameter") ? classOf(member) : undefined;
    return own?.heritageClauses !== undefined && own !== base && lineageOf(own, analysis).includes(base);
  });
}
