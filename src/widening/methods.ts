import { is, isCall, keyOf, type Node, unwrapped } from "./syntax.js";

/** What a method of an array, a set, a map or a promise does. */
export interface Method {
  /** The range of the arguments that it stores, as for `slice`. */
  stores?: [from: number, to?: number];
  /** Whether its first argument is a key. */
  isKeyed?: true;
  /** Whether what it stores goes after the other elements. */
  appends?: true;
  removes?: true;
  /** Whether elements may change places. */
  moves?: true;
  returns?: "receiver" | "element" | "copy" | "flat copy" | "entries" | "results" | "flat results" | "result";
  /** The arguments from here on are in the copy that it returns. */
  copiesFrom?: number;
  /** What each parameter of its callback is given. */
  gives?: ("element" | "receiver" | "accumulator" | undefined)[];
}

const VISITS: Method = { gives: ["element", undefined, "receiver"] };
const FOLDS: Method = { gives: ["accumulator", "element", undefined, "receiver"], returns: "result" };
const COMPARES: Method = { gives: ["element", "element"] };

/** The one description of the built-in methods. */
export const METHODS = new Map<string, Method>(
  Object.entries<Method>({
    push: { stores: [0], appends: true },
    unshift: { stores: [0], moves: true },
    splice: { stores: [2], removes: true, moves: true, returns: "copy" },
    fill: { stores: [0, 1], returns: "receiver" },
    pop: { removes: true, returns: "element" },
    shift: { removes: true, moves: true, returns: "element" },
    sort: { ...COMPARES, moves: true, returns: "receiver" },
    reverse: { moves: true, returns: "receiver" },
    copyWithin: { moves: true, returns: "receiver" },
    add: { stores: [0, 1], returns: "receiver" },
    set: { stores: [1, 2], isKeyed: true, returns: "receiver" },
    getOrInsert: { stores: [1, 2], isKeyed: true, returns: "element" },
    get: { isKeyed: true, returns: "element" },
    at: { returns: "element" },
    find: { ...VISITS, returns: "element" },
    findLast: { ...VISITS, returns: "element" },
    slice: { returns: "copy" },
    values: { returns: "copy" },
    entries: { returns: "entries" },
    toReversed: { returns: "copy" },
    toSorted: { ...COMPARES, returns: "copy" },
    toSpliced: { returns: "copy", copiesFrom: 2 },
    with: { returns: "copy", copiesFrom: 1 },
    concat: { returns: "copy", copiesFrom: 0 },
    flat: { returns: "flat copy" },
    filter: { ...VISITS, returns: "copy" },
    map: { ...VISITS, returns: "results" },
    flatMap: { ...VISITS, returns: "flat results" },
    forEach: VISITS,
    some: VISITS,
    every: VISITS,
    findIndex: VISITS,
    findLastIndex: VISITS,
    reduce: FOLDS,
    reduceRight: FOLDS,
    // A promise is taken for its value throughout.
    then: { gives: ["receiver"], returns: "result" },
    catch: { returns: "receiver" },
    finally: { returns: "receiver" },
  }),
);

export const mutates = (method: Method | undefined): boolean =>
  Boolean(method?.stores ?? method?.removes ?? method?.moves);

export interface MethodCall {
  receiver: Node;
  name: string;
  given: readonly Node[];
  /** The list of arguments, for a call through `apply`. */
  applied?: Node | undefined;
}

/** `a.name(...)`, also when written with `call` or `apply`. */
export function methodCallOf(call: Node | undefined): MethodCall | undefined {
  const callee = isCall(call) && is(call, "CallExpression") ? unwrapped(call.expression) : undefined;
  if (isCall(call) && is(callee, "ElementAccessExpression") && is(callee.argumentExpression, "StringLiteral")) {
    return { receiver: callee.expression, name: keyOf(callee.argumentExpression)!, given: [...(call.arguments ?? [])] };
  }
  if (!isCall(call) || !is(callee, "PropertyAccessExpression")) return undefined;
  const [name, given] = [keyOf(callee.name)!, [...(call.arguments ?? [])]];
  const borrowed = unwrapped(callee.expression);
  if ((name === "call" || name === "apply") && given[0] && is(borrowed, "PropertyAccessExpression")) {
    const rest = name === "call" ? { given: given.slice(1) } : { given: [], applied: given[1] };
    return { receiver: given[0], name: keyOf(borrowed.name)!, ...rest };
  }
  return { receiver: callee.expression, name, given };
}

/** `Object.values`, for a call of a global's member. */
export function globalCalledBy(call: Node): string | undefined {
  const { receiver, name } = methodCallOf(call) ?? {};
  return is(receiver, "Identifier") && /^(Array|Object|Promise)$/.test(receiver.text)
    ? `${receiver.text}.${name}`
    : undefined;
}
