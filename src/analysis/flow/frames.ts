import { memoized } from "../memo.js";
import type { Invocation } from "../semantic/effects.js";
import { contains, type Node } from "../syntax/nodes.js";

/** One call of a function, or one construction of a class. */
export interface Frame {
  routine: Node;
  invocation: Invocation;
  /** The frame in which the invocation stands. */
  caller: Context;
  /** The frame in which the routine was made, whose variables it sees. */
  closure: Context;
  depth: number;
}

/** The call under way. `undefined` stands for any call. */
export type Context = Frame | undefined;

/** The frame of a routine, if code in `context` sees one. */
export function frameOf(routine: Node, context: Context): Context {
  while (context && context.routine !== routine) context = context.closure;
  return context;
}

/** The innermost frame whose code holds a node. */
export function contextAt(node: Node, context: Context): Context {
  while (context && (context.routine === node || !contains(context.routine, node))) context = context.closure;
  return context;
}

/** The calls under way, innermost first. */
export function stackOf(context: Context): Frame[] {
  const stack = [];
  for (let frame = context; frame; frame = frame.caller) stack.push(frame);
  return stack;
}

/** Makes each frame once, so that two are the same call exactly when they are the same object. */
export class Frames {
  private readonly known = memoized((): Frame[] => []) as (invocation: Invocation) => Frame[];

  enter(routine: Node, invocation: Invocation, caller: Context, closure: Context): Frame {
    const frames = this.known(invocation);
    let frame = frames.find((each) => each.routine === routine && each.caller === caller && each.closure === closure);
    if (!frame) frames.push((frame = { routine, invocation, caller, closure, depth: (caller?.depth ?? 0) + 1 }));
    return frame;
  }
}
