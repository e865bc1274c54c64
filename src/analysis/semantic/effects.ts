import type { Node } from "../syntax/nodes.js";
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
  constructs?: boolean;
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
  /** A step that it takes out of the paths inside what it is given, as Vue does for a ref inside a reactive object. */
  hides?: Step;
  /** Whether its result may later hold other values than `result` lists. */
  isChangedLater?: boolean;
}

export const NO_EFFECTS: Effects = { result: [], mutations: [], invocations: [] };
