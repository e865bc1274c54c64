// Functions and members that differ from a declaration which stands for them.
import type { NarrowerParameter } from "../../comparison/comparison.js";
import type { Type } from "../../compiler/program.js";
import { addTo } from "../../memo.js";
import type { Model } from "../../semantic/model.js";
import { is, nameNodeOf, nameOf, type Node } from "../../syntax/nodes.js";
import { isClass, isFunction, membersOf, parametersOf } from "../../syntax/routines.js";
import { type Edge, type Listed, meetingsOf, type Site } from "./site.js";

/** The implementations of overloads that take less than one of their signatures. */
export function implementationsIn({ overloads }: Listed, { symbols, types }: Model): Site[] {
  const found = new Map<Node, NarrowerParameter[]>();
  for (const signature of overloads.filter(nameNodeOf)) {
    const body = symbols.declarationsOf(nameNodeOf(signature)!).inSource.find(isFunction);
    const promised = parametersOf(signature);
    for (const [index, parameter] of (body ? parametersOf(body) : []).entries()) {
      const own = promised[index];
      if (!own || own.dotDotDotToken || parameter.dotDotDotToken) break;
      const [narrow, wide] = [types.of(parameter.name), types.of(own.name)];
      const isTaken = (type: Type): boolean =>
        types.isAssignable(type, narrow) ||
        types.mentionsGeneric(type) ||
        (parameter.initializer !== undefined && types.has(type, "Undefined"));
      if (!types.mentionsGeneric(narrow) && !types.membersOf(wide).every(isTaken))
        addTo(found, body!, { path: [], index, narrow, wide });
    }
  }
  return [...found].map(([node, parameters]) => ({ node, collections: [], parameters, isRecursive: false }));
}

/** The members of classes, each beside those of what its class extends or implements. */
export function overrideEdgesIn({ heirs }: Listed, { types, hierarchy, program }: Model): Edge[] {
  const members = heirs
    .filter(isClass)
    .flatMap(membersOf)
    .filter(
      (member) =>
        nameOf(member) !== undefined &&
        !is(member, "SetAccessor") &&
        (!is(member, "MethodDeclaration") || isFunction(member)),
    );
  const pairs = members.flatMap((member) => {
    // The field of an interface is seen through it only where the instance is given to that type.
    const isSeen = (declaration: Node): boolean =>
      is(member, "MethodDeclaration") || !is(declaration, "PropertySignature");
    const overridden = hierarchy.overriddenBy(member).filter((each) => each.declarations().inSource.every(isSeen));
    return overridden.length > 0 ? { member, overridden } : [];
  });
  types.prepare(pairs.map(({ member }) => member));
  program.ahead?.typesOf(pairs.flatMap(({ overridden }) => overridden));
  return pairs.map(({ member, overridden }) => ({
    node: member,
    meetings: meetingsOf(
      [types.of(member)],
      overridden.map((each) => each.type()),
    ),
  }));
}
