import { contains, is, type Node, operandOf } from "../syntax/nodes.js";
import type { Selector, Step, Transfer } from "./paths.js";

/** A call of a function value. */
export interface Invocation {
  /** The syntax that makes the call. */
  site: Node;
  callee: Node;
  /** What `this` is. */
  receiver?: Node | undefined;
  /** The arguments, as one list. */
  given: Transfer[];
  /** Whether more arguments may follow, which are not known. */
  isOpen?: boolean;
  /** Where the result goes inside the value of `site`. Nowhere, if this is missing. */
  resultAt?: readonly Selector[] | undefined;
  /** Whether the elements of a list that it returns go there instead, as for `flatMap`. */
  flattens?: boolean;
  /** Whether the callee runs later than the call. */
  isDeferred?: boolean;
  /** Whether it has run for the last time when the call returns. */
  isImmediate?: boolean;
  /** Whether the callee is the `apply` trap of a proxy, which gets the target, `this` and the list of arguments. */
  isTrap?: boolean;
  constructs?: boolean;
  /** The property under which its first argument can be read again, as the props of a React element can. */
  keptAs?: string;
}

/** A change to a collection or an object. */
export interface Mutation {
  site: Node;
  target: Node;
  /** What is put into the target, and where. */
  stored: Transfer[];
  /** Whether what it stores goes after the other elements. */
  appends?: boolean;
  /** Whether elements may change places. */
  moves?: boolean;
  /** How many elements are sure to be left; -1 for one fewer than before. */
  shortensTo?: number;
  /** Whether it stores values that `stored` does not list. */
  isOpen?: boolean;
}

/** What a call does. */
export interface Effects {
  /** How its value is made of its operands. */
  result: Transfer[];
  mutations: Mutation[];
  invocations: Invocation[];
  /** Whether the standard lib makes a new object for the result. */
  allocates?: boolean;
  /** A function of the standard lib of which only its signature is known. */
  isOpaque?: boolean;
  /** The operands of which the rest does not say what becomes of them. */
  undescribed?: Node[];
  /** The operands that it only reads. */
  reads?: readonly (Node | undefined)[];
  /** A step that it takes out of the paths inside what it is given, as Vue does for a ref inside a reactive object. */
  hides?: Step;
  /** Whether its result may later hold other values than `result` lists. */
  isChangedLater?: boolean;
}

export const NO_EFFECTS: Effects = { result: [], mutations: [], invocations: [] };

function nodesNamedIn({ result, mutations, invocations, reads = [] }: Effects): Node[] {
  const transfers = [result, ...mutations.map(({ stored }) => stored), ...invocations.map(({ given }) => given)].flat();
  return [
    ...transfers.flatMap(({ node, from, to }) => [node, ...from, ...to]),
    ...mutations.map(({ target }) => target),
    ...reads,
    ...invocations.flatMap(({ callee, receiver }) => [callee, receiver]),
  ].filter((each) => typeof each === "object");
}

/** Closes a description: an argument that it does not name may go anywhere, and such a spread may be any argument. */
export function closed(described: Partial<Effects>, given: readonly Node[]): Effects {
  const effects = { ...NO_EFFECTS, ...described };
  const named = nodesNamedIn(effects);
  const isNamed = (operand: Node): boolean => named.some((each) => each === operand || contains(operand, each));
  const unnamed = given.filter((each) => !isNamed(is(each, "SpreadElement") ? operandOf(each) : each));
  if (unnamed.some((each) => is(each, "SpreadElement"))) return { ...effects, isOpaque: true };
  return { ...effects, undescribed: [...unnamed, ...(effects.undescribed ?? [])] };
}
