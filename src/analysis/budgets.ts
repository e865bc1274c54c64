import { because, type Reason } from "./reasons.js";

/** Every limit of the analysis. Each is counted for one widening, so no verdict depends on another. */
export const BUDGETS = {
  /** Steps in all, for each of the two ways in which a widening is followed. */
  steps: 3000,
  /** Steps for a side question, such as which functions a call may run. */
  sideSteps: 400,
  /** Side questions inside one another. */
  nesting: 8,
  /** Functions that one call may run. */
  callees: 32,
  /** Calls of one function. */
  callers: 100,
  /** Members and assignments of one name, in the whole project. */
  namesakes: 1500,
  /** Calls inside one another. */
  callDepth: 40,
  /** Calls that are told apart at one place. */
  contexts: 12,
  /** Objects, lists and results round a collection. */
  pathLength: 12,
  /** Pairs of types that are compared to find the collections inside one value. */
  typePairs: 400,
  /** Pairs of members of two unions. */
  unionPairs: 10000,
  /** Collections that are followed inside one value. */
  paths: 16,
} as const;

const DESCRIPTIONS: Record<keyof typeof BUDGETS, string> = {
  steps: "steps",
  sideSteps: "steps to find a function or a value",
  nesting: "questions inside one another",
  callees: "functions that one call may run",
  callers: "calls of one function",
  namesakes: "members of one name",
  callDepth: "calls inside one another",
  contexts: "ways to one place",
  pathLength: "levels of nesting round the collection",
  typePairs: "types to compare",
  unionPairs: "pairs of members of two unions",
  paths: "collections inside one value",
};

export const overBudget = (name: keyof typeof BUDGETS): Reason =>
  because("budget", `a budget ran out: more than ${BUDGETS[name]} ${DESCRIPTIONS[name]}`);
