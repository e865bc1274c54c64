// Values that a pattern or a loop takes out of another, and gives to a target with a type of its own.
import type ts from "typescript";
import type { Comparison } from "../../comparison/comparison.js";
import { valuesAssignedTo } from "../../semantic/assignments.js";
import type { Model } from "../../semantic/model.js";
import { EVERY, type Path } from "../../semantic/paths.js";
import { unwrapped } from "../../syntax/expressions.js";
import { is, type Node } from "../../syntax/nodes.js";
import { isPattern } from "../../syntax/targets.js";
import { type Site, siteOf } from "./site.js";

export function targetSitesIn(file: ts.SourceFile, model: Model, comparison: Comparison): Site[] {
  const { types, symbols } = model;
  const leavesOf = (target: Node): Node[] =>
    isPattern(target) ? model.partsOf(target).flatMap((part) => leavesOf(part.target)) : [target];
  const targets = symbols.indexOf(file).targets.flatMap(leavesOf);
  types.prepare(targets);
  return targets.flatMap((target) =>
    ((comparison.mayDiffer(types.of(target)) && valuesAssignedTo(target, model)) || []).flatMap(
      ({ node, from, to, copies }) => {
        const inner: Path = copies === "elements" || to.length > 0 ? [EVERY] : [];
        const path = [
          ...from.map((step) => (typeof step === "string" ? step : EVERY)),
          ...(copies === "elements" ? inner : []),
        ];
        // The compiler gives a whole value, and the parts of a literal that is assigned, their context.
        const isDefault = is(node.parent, "ShorthandPropertyAssignment") && node.parent.name !== node;
        const isOfLiteral = isPattern(unwrapped(node)) && !is(node.parent, "ForOfStatement");
        if (!isDefault && (path.length === 0 || isOfLiteral)) return [];
        const expected = inner.length > 0 ? types.at(target, inner) : [types.of(target)];
        const found = types.at(node, path).flatMap((own) => expected.map((each) => comparison.mismatchesOf(own, each)));
        return siteOf(unwrapped(node), found, path) ?? [];
      },
    ),
  );
}
