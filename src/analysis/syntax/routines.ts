import type ts from "typescript";
import { isThis } from "./expressions.js";
import { ancestorOf, hasModifier, is, kindOf, nameOf, type Node, nodesIn, operandOf } from "./nodes.js";

export type Class = ts.ClassDeclaration | ts.ClassExpression;

export const isClass = (node: Node | undefined): node is Class => is(node, "ClassDeclaration", "ClassExpression");

export const isInlineFunction = (node: Node | undefined): node is ts.ArrowFunction | ts.FunctionExpression =>
  is(node, "ArrowFunction", "FunctionExpression");

/** A function, method, accessor or constructor that has a body. */
export function isFunction(node: Node | undefined): node is ts.FunctionLikeDeclaration {
  switch (node && kindOf(node)) {
    case "ArrowFunction":
    case "FunctionExpression":
    case "FunctionDeclaration":
    case "MethodDeclaration":
    case "Constructor":
    case "GetAccessor":
    case "SetAccessor":
      return (node as ts.FunctionLikeDeclaration).body !== undefined;
    default:
      return false;
  }
}

export const isStatic = (member: Node): boolean =>
  hasModifier(member, "StaticKeyword") || is(member, "ClassStaticBlockDeclaration");

const isInstanceField = (node: Node): boolean => is(node, "PropertyDeclaration") && !isStatic(node);

/** The function, the field's initializer or else the file in which a node runs. */
export const bodyAround = (node: Node): Node =>
  ancestorOf(node, (each) => isFunction(each) || isInstanceField(each)) ?? node.getSourceFile();

/** What must be called for a node to run: a function, or a class for its constructor and fields. Else its file. */
export function routineAround(node: Node): Node {
  const body = bodyAround(node);
  return is(body, "Constructor", "PropertyDeclaration") ? body.parent : body;
}

/** The function or the member of a class that gives `this` its meaning at a node. */
export const thisScopeOf = (node: Node): Node | undefined =>
  ancestorOf(
    node,
    (each) =>
      (isFunction(each) && !is(each, "ArrowFunction")) ||
      is(each, "PropertyDeclaration", "ClassStaticBlockDeclaration"),
  );

export const constructorOf = (owner: Class): ts.ConstructorDeclaration | undefined =>
  owner.members.find((member): member is ts.ConstructorDeclaration => is(member, "Constructor") && isFunction(member));

/** The parameters that take arguments: all but `this`. A class has those of its constructor. */
export function parametersOf(routine: Node): ts.ParameterDeclaration[] {
  const declaration = isClass(routine) ? constructorOf(routine) : (routine as ts.SignatureDeclaration);
  return [...(declaration?.parameters ?? [])].filter((parameter) => nameOf(parameter) !== "this");
}

export const isParameterProperty = (node: Node): boolean =>
  is(node, "Parameter") && hasModifier(node, "PublicKeyword", "PrivateKeyword", "ProtectedKeyword", "ReadonlyKeyword");

/** The class, interface or object literal that declares a member. */
export const ownerOf = (member: Node): Node => (is(member, "Parameter") ? member.parent.parent : member.parent);

export const membersOf = (owner: Class | ts.InterfaceDeclaration): Node[] => [
  ...owner.members,
  ...(isClass(owner) ? parametersOf(owner).filter(isParameterProperty) : []),
];

/** What stands after `extends`, or after `implements` too. */
export const heritageOf = (owner: Node, withImplemented = true): ts.ExpressionWithTypeArguments[] =>
  [...((owner as Class).heritageClauses ?? [])]
    .filter((clause) => withImplemented || clause.getText().startsWith("extends"))
    .flatMap((clause) => [...clause.types]);

/** The expressions that a function returns. */
export function resultsOf(routine: ts.FunctionLikeDeclaration): Node[] {
  if (!is(routine.body, "Block")) return [routine.body!];
  return nodesIn(routine.body, (node) => is(node, "ReturnStatement"), isFunction).flatMap(
    (each) => operandOf(each) ?? [],
  );
}

export const yieldsOf = (routine: ts.FunctionLikeDeclaration): ts.YieldExpression[] =>
  routine.asteriskToken
    ? (nodesIn(routine.body!, (node) => is(node, "YieldExpression"), isFunction) as ts.YieldExpression[])
    : [];

/** Each `this` and `super` that means the receiver of a function, or the new instance of a class. */
export function thisNodesOf(routine: Node): Node[] {
  if (is(routine, "ArrowFunction")) return [];
  const scopes = isClass(routine)
    ? routine.members.filter((member) => is(member, "Constructor") || isInstanceField(member))
    : [routine];
  const isFence = (node: Node): boolean => isClass(node) || (isFunction(node) && !is(node, "ArrowFunction"));
  return scopes.flatMap((scope) => nodesIn(scope, isThis, isFence));
}
