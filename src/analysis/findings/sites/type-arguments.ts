// A generic class sees each type argument as its constraint, wherever its values come from.
import type ts from "typescript";
import type { Comparison } from "../../comparison/comparison.js";
import type { Model } from "../../semantic/model.js";
import { isAccess, isCall } from "../../syntax/expressions.js";
import { isTypeSyntax } from "../../syntax/file-index.js";
import { is, type Node, nodesIn } from "../../syntax/nodes.js";
import { heritageOf, isClass } from "../../syntax/routines.js";
import { type Site, siteOf } from "./site.js";

export function typeArgumentSitesIn(file: ts.SourceFile, model: Model, comparison: Comparison): Site[] {
  const { types, symbols, hierarchy } = model;
  const { heirs, calls } = symbols.indexOf(file);
  const made = calls.filter((call) => is(call, "NewExpression"));
  const instances: Node[] = [...heirs.filter(isClass).flatMap((heir) => heritageOf(heir, false)), ...made];
  types.prepare(instances);
  return instances.flatMap((instance) => {
    const type = types.of(instance);
    const owner = types.argumentsOf(type).length > 0 ? hierarchy.declarationsOfType(type).find(isClass) : undefined;
    return [...(owner?.typeParameters ?? [])].flatMap((parameter, at) => {
      const [given, seen] = [types.argumentsOf(type)[at], parameter.constraint && types.of(parameter)];
      const node = (instance as ts.NewExpression).typeArguments?.[at] ?? instance;
      const site = given && seen && siteOf(node, [comparison.mismatchesOf(given, seen, "constraint")]);
      if (!site) return [];
      const values = nodesIn(owner!, (each) => isAccess(each) || isCall(each) || is(each, "Identifier"), isTypeSyntax);
      types.prepare(values);
      const uses = values.filter((each) => types.settled(types.of(each)).includes(seen));
      return { ...site, uses };
    });
  });
}
