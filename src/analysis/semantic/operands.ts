// How the value of an expression is made of the values of others.
import type ts from "typescript";
import { accessedName, branchesOf, isAccess, isSpread, unwrapped } from "../syntax/expressions.js";
import { is, literalOf, nameNodeOf, nameOf, type Node, operandOf } from "../syntax/nodes.js";
import { thisNodesOf } from "../syntax/routines.js";
import { copy, EVERY, fieldStep, into, KEY, propertyStep, type Selector, SOME, type Transfer, whole } from "./paths.js";
import type { Types } from "./types.js";

/** What holds for a map, or for any other container, or both where the value may be either. */
export function byContainer<Each>(node: Node, types: Types, ofMap: Each[], ofOthers: Each[]): Each[] {
  if (!types.isMap(node)) return ofOthers;
  const members = types.objectsAt(node);
  return members.every((each) => types.contentsOf(each)?.key) ? ofMap : [...ofMap, ...ofOthers];
}

/** What iterating over a value gives. A map gives entries. */
export const itemsOf = (node: Node, types: Types): Transfer[] =>
  byContainer(node, types, entriesOf(node), [{ node, from: [EVERY], to: [] }]);

export const entriesOf = (node: Node): Transfer[] => [
  { node, from: [KEY], to: [".0"] },
  { node, from: [EVERY], to: [".1"] },
];

/** A list of what iterating over a value gives. */
export const listedItemsOf = (node: Node, types: Types): Transfer[] =>
  byContainer(node, types, into(entriesOf(node), EVERY), [{ node, from: [], to: [], copies: "elements" }]);

/** A list of the values: the elements of an array literal, or the arguments of a call. */
export function listOf(values: readonly Node[], types: Types): Transfer[] {
  let isAfterSpread = false;
  return values.flatMap((value, at) => {
    if (!is(value, "SpreadElement")) return whole(value, isAfterSpread ? SOME : propertyStep(String(at)));
    isAfterSpread = true;
    return listedItemsOf(value.expression, types);
  });
}

export function selectorOf(access: ts.PropertyAccessExpression | ts.ElementAccessExpression): Selector {
  const name = accessedName(access);
  return name === undefined ? (access as ts.ElementAccessExpression).argumentExpression : propertyStep(name);
}

/** The step from an object literal, a class or a JSX element to one of its members. */
export function selectorOfMember(member: Node, types: Types): Selector {
  const [key, owner] = [nameNodeOf(member), member.parent];
  const name = is(key, "ComputedPropertyName") ? literalOf(operandOf(key)) : nameOf(member);
  if (name === undefined) return is(key, "ComputedPropertyName") ? operandOf(key) : SOME;
  return is(owner, "JsxAttributes") || (is(owner, "ObjectLiteralExpression") && !usesThis(owner, types))
    ? propertyStep(name)
    : fieldStep(name);
}

function usesThis(literal: ts.ObjectLiteralExpression, types: Types): boolean {
  const spread = literal.properties.filter((member) => is(member, "SpreadAssignment"));
  const copied = spread
    .flatMap((member) => types.objectsAt(operandOf(member)))
    .flatMap((type) => [...types.propertiesOf(type).values()].filter(({ isMethod }) => isMethod));
  // A method that only an interface declares may use it too.
  const mayUseThis = (method: Node): boolean => is(method, "MethodSignature") || thisNodesOf(method).length > 0;
  if (copied.some((method) => method.declarations().inSource.some(mayUseThis))) return true;
  if (!literal.getSourceFile().text.slice(literal.pos, literal.end).includes("this")) return false;
  return literal.properties.some((member) => {
    const value = is(member, "PropertyAssignment") ? unwrapped(member.initializer) : member;
    return (
      is(value, "MethodDeclaration", "GetAccessor", "SetAccessor", "FunctionExpression") &&
      thisNodesOf(value).length > 0
    );
  });
}

/** The properties that a member is sure to set. A spread copies no method or getter of a class. */
function namesSetBy(member: Node, types: Types): string[] {
  if (!isSpread(member)) return [nameOf(member) ?? []].flat();
  const [type, other] = types.membersOf(types.of(operandOf(member)));
  const properties =
    !other && types.has(type!, "Object") && !types.symbolOf(type!)?.isClass
      ? [...types.propertiesOf(type!).values()]
      : [];
  return properties.filter(({ isOptional, isMethod }) => !isOptional && !isMethod).map(({ name }) => name);
}

/** The members of an object literal or the attributes of a JSX element. A method stands for its own value. */
export function objectOf(members: readonly Node[], types: Types): Transfer[] {
  const [first] = members;
  const stepTo =
    first && is(first.parent, "ObjectLiteralExpression") && usesThis(first.parent, types) ? fieldStep : propertyStep;
  return members.flatMap((member, at): Transfer | [] => {
    if (isSpread(member)) {
      const except = members.slice(at + 1).flatMap((later) => namesSetBy(later, types));
      return { ...copy(operandOf(member)), except };
    }
    const name = nameOf(member);
    const selector = name === undefined ? selectorOfMember(member, types) : stepTo(name);
    if (is(member, "GetAccessor")) return { node: member, from: ["()"], to: [selector] };
    if (is(member, "MethodDeclaration")) return whole(member, selector);
    if (is(member, "ShorthandPropertyAssignment")) return whole(member.name, selector);
    const { initializer } = member as ts.PropertyAssignment;
    return initializer ? whole(initializer, selector) : [];
  });
}

/** `undefined` for an expression that is not made of others: a name, a call, a function, a primitive. */
export function operandsOf(node: Node, types: Types): Transfer[] | undefined {
  if (isAccess(node)) return [{ node: node.expression, from: [selectorOf(node)], to: [] }];
  if (is(node, "ArrayLiteralExpression")) return listOf([...node.elements], types);
  if (is(node, "ObjectLiteralExpression")) return objectOf([...node.properties], types);
  return branchesOf(node)?.map((branch) => whole(branch));
}
