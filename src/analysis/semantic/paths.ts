import { literalOf, type Node } from "../syntax/nodes.js";

/**
 * One step from a value to a value inside it: `.name` for a property, an index or a map's key, or one
 * of the constants below. A promise is taken for its value, and needs no step.
 */
export type Step = string;
export type Path = readonly Step[];

/** Each element or value. */
export const EVERY = "[*]";
/** An element or value whose key is not known. */
export const SOME = "[?]";
/** A key of a map. */
export const KEY = "[key]";
/** The result of calling a function. */
export const RESULT = "()";
/** What a generic type of a dependency holds, out of sight. */
export const HIDDEN = "<>";

/** A property whose key is a symbol. No search follows it. */
export const UNDER_SYMBOL = "[symbol]";
/** The `this` of a function. Like the next, it is a step in a type, and in no value. */
export const RECEIVER = "(-1)";

export const argumentStep = (index: number): Step => `(${index})`;

export const argumentIndexOf = (step: Step): number | undefined =>
  isCallStep(step) && step !== RESULT ? Number(step.slice(1, -1)) : undefined;

/** A result, a parameter or `this`. */
export const isCallStep = (step: Step): boolean => step.startsWith("(");

export const propertyStep = (name: string): Step => `.${name}`;

/** The property of an object whose methods may reach it through `this`. */
export const fieldStep = (name: string): Step => `:${name}`;

export const isField = (step: Step | undefined): boolean => step?.startsWith(":") ?? false;

export const nameOfStep = (step: Step | undefined): string | undefined =>
  step?.startsWith(".") || isField(step) ? step!.slice(1) : undefined;

export const isIndex = (step: Step | undefined): boolean => /^\.\d+$/.test(step ?? "");

/** A property with a name, as against an element. */
export const isNamed = (step: Step | undefined): boolean => nameOfStep(step) !== undefined && !isIndex(step);

/** Whether two steps lead to the same value. */
export function meet(one: Step, other: Step): "yes" | "maybe" | "no" {
  const [name, otherName] = [nameOfStep(one), nameOfStep(other)];
  if (name !== undefined && otherName !== undefined) return name === otherName ? "yes" : "no";
  const isSpecial = (step: Step): boolean =>
    step === KEY || step === RESULT || step === HIDDEN || step === UNDER_SYMBOL;
  if (isSpecial(one) || isSpecial(other)) return one === other ? "yes" : "no";
  return one === EVERY || other === EVERY ? "yes" : "maybe";
}

/** A step, or the expression whose value names it. */
export type Selector = Step | Node;

/** Says that the value at `from` inside `node` is at `to` inside another value. */
export interface Transfer {
  node: Node;
  from: readonly Selector[];
  to: readonly Selector[];
  /** It is not that value which arrives, but each of its parts: under its own key, or at any index. */
  copies?: "keys" | "elements";
  /** The properties that a copy leaves out. */
  except?: readonly string[];
}

export const whole = (node: Node, ...to: Selector[]): Transfer => ({ node, from: [], to });

export const copy = (node: Node): Transfer => ({ node, from: [], to: [], copies: "keys" });

export const into = (transfers: Transfer[], ...prefix: Selector[]): Transfer[] =>
  transfers.map((transfer) => ({ ...transfer, to: [...prefix, ...transfer.to] }));

/** The value at `step` inside the one that the transfers make. */
export function select(transfers: Transfer[], step: Step): Transfer[] {
  return transfers.flatMap((transfer): Transfer | [] => {
    const { node, from, to, copies, except } = transfer;
    const [first, ...rest] = to;
    if (first !== undefined)
      return meet(typeof first === "string" ? first : SOME, step) === "no" ? [] : { ...transfer, to: rest };
    if (except?.includes(step.slice(1))) return [];
    return { node, from: [...from, copies === "elements" ? EVERY : step], to: [] };
  });
}

/** The step of a selector, as far as its syntax shows it. */
export function stepOf(selector: Selector): Step {
  if (typeof selector === "string") return selector;
  return literalOf(selector) === undefined ? EVERY : propertyStep(literalOf(selector)!);
}
