// The declarations whose types must change together.
import type ts from "typescript";
import type { Type } from "../compiler/program.js";
import { Search } from "../flow/search.js";
import { distinct } from "../memo.js";
import type { Model } from "../semantic/model.js";
import { unwrapped } from "../syntax/expressions.js";
import { initializerOf, is, nameNodeOf, nameOf, type Node } from "../syntax/nodes.js";
import { constructorOf, isClass, isFunction, ownerOf, parametersOf } from "../syntax/routines.js";

export interface TypePair {
  source: Type;
  target: Type;
}

const isMember = (node: Node): boolean =>
  is(
    node,
    "MethodDeclaration",
    "MethodSignature",
    "PropertyDeclaration",
    "PropertySignature",
    "GetAccessor",
    "SetAccessor",
  ) || is(node.parent?.parent, "ClassDeclaration");

/** The members that a member overrides or implements. */
export const basesOf = (member: Node, { hierarchy }: Model): Node[] =>
  isMember(member) && nameOf(member)
    ? hierarchy.overriddenBy(member).flatMap((each) => each.declarations().inSource)
    : [];

/** The properties that a property is given to, along with its object. */
export function receiversOf(property: Node, pairs: TypePair[], { types }: Model): Node[] {
  const name = nameOf(property) ?? "";
  const declarationsIn = (type: Type): Node[] => types.propertiesOf(type).get(name)?.declarations().inSource ?? [];
  return pairs
    .filter(
      ({ source, target }) =>
        !types.contentsOf(target) && !types.standardName(target) && declarationsIn(source).includes(property),
    )
    .flatMap(({ target }) => declarationsIn(target));
}

/** The other signatures of a function or a method: its overloads, what it overrides, and what overrides it. */
export function signaturesLike(signature: Node, model: Model): Node[] {
  const { symbols, hierarchy, types } = model;
  if (is(signature, "Constructor")) return [...signature.parent.members].filter((member) => is(member, "Constructor"));
  const holder = is(signature, "FunctionType", "ArrowFunction", "FunctionExpression") ? signature.parent : signature;
  const [key, name] = [nameNodeOf(holder), nameOf(holder)];
  if (!key || name === undefined) return [];
  const owner = isMember(holder) ? ownerOf(holder) : undefined;
  const overriders =
    owner && !is(owner, "ObjectLiteralExpression") ? hierarchy.definitionsOf(types.of(owner), name) : [];
  return [...symbols.declarationsOf(key).inSource, ...basesOf(holder, model), ...overriders].flatMap((each) => {
    const value = initializerOf(each);
    const forms = [each, (each as ts.PropertySignature).type, value && unwrapped(value)];
    return forms.filter(
      (form): form is Node => form !== undefined && "parameters" in form && parametersOf(form).length > 0,
    );
  });
}

/** The signatures that a call is checked against, and the functions that it may run. */
export function signaturesCalledBy(call: ts.CallExpression | ts.NewExpression, model: Model): Node[] {
  const { types, calls, hierarchy } = model;
  const declared = types.signaturesAt(call.expression).flatMap((each) => each.declaration() ?? []);
  const search = new Search(model);
  const routines = calls
    .effectsOf(call)
    .invocations.flatMap((each) => (each.callee === call.expression ? search.calleesOf(each, undefined).callees : []));
  const bodies = routines.flatMap(({ routine }) =>
    isClass(routine) ? (hierarchy.lineageOf(routine).map(constructorOf).find(isFunction) ?? []) : routine,
  );
  return distinct([...declared, ...bodies]);
}
