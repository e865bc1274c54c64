// A generic class sees each type argument as its constraint, wherever its values come from.
import type ts from "typescript";
import type { Comparison } from "../../comparison/comparison.js";
import type { Model } from "../../semantic/model.js";
import { isAccess, isCall } from "../../syntax/expressions.js";
import { isTypeSyntax } from "../../syntax/file-index.js";
import { is, type Node, nodesIn } from "../../syntax/nodes.js";
import { heritageOf, isClass } from "../../syntax/routines.js";
import { type Listed, meetingsOf, type Site, sitesAlong } from "./site.js";

export function typeArgumentSitesIn({ heirs, calls }: Listed, model: Model, comparison: Comparison): Site[] {
  const { types, hierarchy } = model;
  const made = calls.filter((call) => is(call, "NewExpression"));
  const instances: Node[] = [...heirs.filter(isClass).flatMap((heir) => heritageOf(heir, false)), ...made];
  types.prepare(instances);
  const edges = instances.flatMap((instance) => {
    const type = types.of(instance);
    const owner = types.argumentsOf(type).length > 0 ? hierarchy.declarationsOfType(type).find(isClass) : undefined;
    return [...(owner?.typeParameters ?? [])].flatMap((parameter, at) => {
      const [given, seen] = [types.argumentsOf(type)[at], parameter.constraint && types.of(parameter)];
      const node = (instance as ts.NewExpression).typeArguments?.[at] ?? instance;
      return given && seen ? { node, meetings: meetingsOf([given], [seen], "constraint"), owner, seen } : [];
    });
  });
  return sitesAlong(edges, comparison).flatMap((site, at) => {
    if (!site) return [];
    const { owner, seen } = edges[at]!;
    const values = nodesIn(owner!, (each) => isAccess(each) || isCall(each) || is(each, "Identifier"), isTypeSyntax);
    types.prepare(values);
    return { ...site, uses: values.filter((each) => types.settled(types.of(each)).includes(seen)) };
  });
}
