import { is, literalOf, memoized, type Node, operandOf, type Routine } from "./syntax.js";

/** `.name` for a property, `[0]` for one element or map value, `[]` for any, and `<key>` for a map's keys. */
export type Step = string;

export const ANY_ELEMENT = "[]";
export const ANY_KEY = "<key>";

export const isElementStep = (step: Step | undefined): boolean => step?.startsWith("[") ?? false;

export const elementStep = (index: Node | undefined): Step => `[${literalOf(index) ?? ""}]`;

/** The name or index in a step. Empty when it stands for any. */
export const keyOfStep = (step: Step): string => (isElementStep(step) ? step.slice(1, -1) : step.slice(1));

export const mayMeet = (left: Step, right: Step | undefined): boolean =>
  right !== undefined &&
  (left === ANY_KEY || right === ANY_KEY
    ? left === right
    : [left, right].includes(ANY_ELEMENT) || keyOfStep(left) === keyOfStep(right));

/** One call of a function that has source. */
export interface Frame {
  callee: Routine;
  call: Node;
  /** What the parameter at an index is given, along `path`. `undefined` if the call gives it nothing. */
  argument(index: number, path: Step[], isRest: boolean): Origin[] | undefined;
  receiver?: Node | undefined;
  /** The calls that this one is known to be inside. */
  within?: Frame[];
}

export interface Origin {
  node: Node;
  /** From the value of `node` to the value that is meant. */
  path: Step[];
}

/** A value: the one at `path` in the value of `node`, while the calls `frames` run, innermost first. */
export interface Place extends Origin {
  frames: Frame[];
  /** The callers that were picked to get here, since no frame said which. */
  picked?: Frame[];
  /** Set when `node` is the receiver of a call, and is `this` inside it. */
  isReceiver?: boolean;
}

/** The arguments, or the elements of a literal, as values. A spread gives its elements. */
export const itemsOf = (nodes: readonly Node[], path: Step[]): Origin[] =>
  nodes.flatMap((node) => {
    if (is(node, "OmittedExpression")) return [];
    return is(node, "SpreadElement") ? { node: operandOf(node), path: [ANY_ELEMENT, ...path] } : { node, path };
  });

/** The items that `step` may name. */
export function itemsAt(nodes: readonly Node[], step: Step, path: Step[]): Origin[] {
  const index = keyOfStep(step) === "" ? NaN : Number(keyOfStep(step));
  const isExact = index >= 0 && !nodes.slice(0, index + 1).some((node) => is(node, "SpreadElement"));
  return itemsOf(isExact ? nodes.slice(index, index + 1) : nodes, path);
}

let count = 0;
const idOf = memoized((): number => ++count) as (node: Node) => number;

export const keyOfFrames = (frames: Frame[]): string =>
  frames.map(({ call, callee }) => `${idOf(call)}>${idOf(callee)}`).join();

export const keyOfOrigin = ({ node, path }: Origin): string => `${idOf(node)}${path.join("")}`;

export const keyOfPlace = (place: Place): string => `${keyOfOrigin(place)} ${keyOfFrames(place.frames)}`;
