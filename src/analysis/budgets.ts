import { because, type Reason } from "./reasons.js";

/** Every limit of the analysis. Each that bears on a verdict is counted for one widening, so no verdict depends on another. */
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
  typePairs: 1000,
  /** Ever larger instances of one generic type that are compared. Each can cost the compiler many times the last. */
  growingTypes: 2,
  /** Pairs of members of two unions. */
  unionPairs: 10000,
  /** Collections that are followed inside one value. */
  paths: 16,
  /** Types that are looked at to rule a collection or a type parameter out. Past it, there may be one. */
  reachedTypes: 3000,
  /** Steps from a value to a narrower method that `--methods` judges. Deeper ones are seldom called through it. */
  methodDepth: 2,
  /** Statements before a write in which an early exit is looked for. Without a limit, a long function is quadratic. */
  statementsBack: 200,
  /** Assignments of one variable that are tried for one that replaces the collection. Past it, one may. */
  versions: 200,
  /** Variables and calls through which a constant is followed. Past it, the value counts as unknown. */
  constantHops: 20,
  /** The size of a dependency's file that is read. A bundle of this size takes a fifth of a second to parse. */
  dependencyBytes: 500_000,
  /** Imports that are resolved for one call of a dependency. It also ends a cycle of them. */
  dependencyImports: 200,
  /** Uses of one argument inside a dependency. */
  dependencySteps: 1000,
  /** Questions in one trip. They are the arguments of one call, and must fit on the stack. */
  batchSize: 2000,
  /** Levels of type arguments and of unions that are fetched before they are asked for. */
  levelsAhead: 3,
  /** Characters of a function whose names are all resolved in one trip. */
  bodyAhead: 1500,
  /** Levels of a written literal that are checked part by part. Past it, its declared type decides. */
  literalLevels: 3,
  /** Members of a union that a written literal is tried against. */
  literalCandidates: 8,
} as const;

/** Those that a reason can name. */
const DESCRIPTIONS = {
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

export const overBudget = (name: keyof typeof DESCRIPTIONS): Reason =>
  because("budget", `a budget ran out: more than ${BUDGETS[name]} ${DESCRIPTIONS[name]}`);
