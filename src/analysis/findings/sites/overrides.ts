// Functions and members that differ from a declaration which stands for them.
import type ts from "typescript";
import type { Comparison, NarrowerParameter } from "../../comparison/comparison.js";
import type { Type } from "../../compiler/program.js";
import type { Model } from "../../semantic/model.js";
import { addTo } from "../../syntax/memo.js";
import { is, nameNodeOf, nameOf, type Node } from "../../syntax/nodes.js";
import { isFunction, membersOf, parametersOf } from "../../syntax/routines.js";
import { type Site, siteOf } from "./site.js";

/** The implementations of overloads that take less than one of their signatures. */
export function implementationsIn(file: ts.SourceFile, { symbols, types }: Model): Site[] {
  const found = new Map<Node, NarrowerParameter[]>();
  for (const signature of symbols.indexOf(file).overloads.filter(nameNodeOf)) {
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
  return [...found].map(([node, parameters]) => ({
    node,
    isMember: false,
    collections: [],
    parameters,
    isRecursive: false,
  }));
}

/** The members of a class that differ from those of what it extends or implements. */
export function overridesIn(heir: ts.ClassLikeDeclaration, model: Model, comparison: Comparison): Site[] {
  const { types, hierarchy } = model;
  const members = membersOf(heir).filter(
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
  return pairs.flatMap(({ member, overridden }) => {
    const found = overridden.map((each) => comparison.mismatchesOf(types.of(member), each.type()));
    const site = siteOf(member, found);
    return site ? { ...site, isMember: true } : [];
  });
}
