import type ts from "typescript";
import { aliasesOf } from "./aliases.js";
import type { Analysis } from "./analysis.js";
import { isAny, type Widening } from "./array-types.js";
import { ValueJudge } from "./values.js";
import { type Write, writesAt } from "./writes.js";

/** The first write through the wider alias of a value that the original type does not allow. */
export function corruptingWrite(flow: ts.Expression, { from }: Widening, analysis: Analysis): Write | undefined {
  const { arrays, checker } = analysis;
  const aliases = aliasesOf(flow, analysis);
  // An element of a mixed tuple is a stranger in the other slots.
  const slots = arrays.slotsOf(from);
  const isUniform = slots.every((slot) => checker.isTypeAssignableTo(arrays.elementOf(from) ?? slot, slot));
  const own = new Set<ts.Node>(isUniform ? aliases.map((alias) => alias.node) : []);

  for (const { node, frame } of aliases) {
    const writes = writesAt(node);
    const element = writes.length > 0 ? arrays.elementOf(checker.getTypeAtLocation(node)) : undefined;
    if (!element || isAny(element)) continue;
    for (const write of writes) {
      const allowed = write.slot === "any" ? slots : arrays.slotsOf(from, write.slot === "end" ? Infinity : write.slot);
      if (!new ValueJudge(analysis, allowed, own).fits(write.value, frame)) return write;
    }
  }
  return undefined;
}
