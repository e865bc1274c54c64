// Values that a pattern or a loop takes out of another, and gives to a target with a type of its own.
import type { Comparison } from "../../comparison/comparison.js";
import { valuesAssignedTo } from "../../semantic/assignments.js";
import type { Model } from "../../semantic/model.js";
import { EVERY, type Path, stepOf } from "../../semantic/paths.js";
import { isCast, unwrapped } from "../../syntax/expressions.js";
import { is, type Node } from "../../syntax/nodes.js";
import { isPattern } from "../../syntax/targets.js";
import { type Edge, type Listed, meetingsOf } from "./site.js";

export function targetEdgesIn(listed: Listed, model: Model, comparison: Comparison): Edge[] {
  const { types } = model;
  const leavesOf = (target: Node): Node[] =>
    isPattern(target) ? model.partsOf(target).flatMap((part) => leavesOf(part.target)) : [target];
  const targets = listed.targets.flatMap(leavesOf);
  types.prepare(targets);
  return targets.flatMap((target) =>
    ((comparison.mayDiffer(types.of(target)) && valuesAssignedTo(target, model)) || []).flatMap(
      ({ node, from, to, copies }) => {
        const inner: Path = copies === "elements" || to.length > 0 ? [EVERY] : [];
        const prefix = [...from.map(stepOf), ...(copies === "elements" ? inner : [])];
        // The compiler gives a whole value, and the parts of a literal that is assigned, their context.
        const isDefault = is(node.parent, "ShorthandPropertyAssignment") && node.parent.name !== node;
        const isOfLiteral = isPattern(unwrapped(node)) && !isCast(node) && !is(node.parent, "ForOfStatement");
        if (!isDefault && (prefix.length === 0 || isOfLiteral)) return [];
        return {
          node: isCast(node) ? node : unwrapped(node),
          prefix,
          meetings: meetingsOf(types.at(node, prefix), types.exactlyAt(target, inner)),
        };
      },
    ),
  );
}
