import { is, type Node, operandOf } from "../syntax/nodes.js";
import { type Class, constructorOf, isClass } from "../syntax/routines.js";
import { contextAt, type Frame } from "./frames.js";
import type { Place, Questions } from "./places.js";

/** The frames that one construction runs: that of the class, then those of its bases. */
export function constructionFrames(frame: Frame, { model, frames }: Questions): Frame[] {
  const all = [frame];
  for (const base of model.hierarchy.lineageOf(frame.routine as Class).slice(1)) {
    const last = all.at(-1)!;
    const isSuperCall = (node: Node): boolean =>
      is(node, "SuperKeyword") && is(node.parent, "CallExpression") && operandOf(node.parent) === node;
    const call = model.thisNodesOf(last.routine).find(isSuperCall)?.parent;
    const closure = contextAt(base, last.closure);
    // A class without a constructor hands its arguments to its base.
    all.push(
      call && constructorOf(last.routine as Class)
        ? frames.enter(base, model.calls.effectsOf(call).invocations[0]!, last, closure)
        : frames.enter(base, last.invocation, last.caller, closure),
    );
  }
  return all;
}

/** For each class that a `new` may make, the frames that it runs. */
export function constructionsBy({ node, context }: Place, questions: Questions): Frame[][] {
  const [invocation] = is(node, "NewExpression") ? questions.model.calls.effectsOf(node).invocations : [];
  if (!invocation?.constructs) return [];
  return questions
    .calleesOf(invocation, context)
    .callees.map(({ routine, closure }) => questions.frames.enter(routine, invocation, context, closure))
    .map((frame) => (isClass(frame.routine) ? constructionFrames(frame, questions) : [frame]));
}
