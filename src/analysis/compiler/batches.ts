// Each question to TypeScript 7 crosses a process boundary, and many in one trip cost a fraction of that each.

import { BUDGETS } from "../budgets.js";

/** Ends a task that needs an answer which has not been fetched yet. */
const PENDING = Symbol("pending");

/** A method of the compiler's API, by its owner and name, with its arguments. */
export type Question = [owner: object, method: string, ...args: unknown[]];

type Methods = Record<string, ((...args: unknown[]) => unknown) & { gen(...args: unknown[]): unknown }>;

export class Batches {
  private pending: Map<object, Map<unknown, Question>> | undefined;

  /** `send` is missing on 7.0, which cannot batch. */
  constructor(private readonly send: ((requests: unknown[]) => unknown[]) | undefined) {}

  /** A function that asks the compiler once for each key. */
  asking<Key, Answer>(questionFor: (key: Key) => Question): (key: Key) => Answer {
    const answers = new Map<Key, Answer>();
    return (key) => {
      if (answers.has(key)) return answers.get(key)!;
      const question = questionFor(key);
      if (this.pending) {
        this.pending.set(answers, (this.pending.get(answers) ?? new Map<Key, Question>()).set(key, question));
        throw PENDING;
      }
      const [owner, method, ...args] = question;
      return answers.set(key, (owner as Methods)[method]!(...args) as Answer).get(key)!;
    };
  }

  /**
   * Runs each task until it needs an answer, fetches all those answers in one trip, and runs the tasks again.
   * So a task must have no effect but to fill caches. Inside another task, it only adds to that one's trip.
   */
  warm<Item>(items: readonly Item[], task: (item: Item) => unknown): void {
    if (!this.send) return;
    const isUnfinished = (item: Item): boolean => {
      try {
        return (task(item), false);
      } catch (error) {
        if (error === PENDING) return true;
        throw error;
      }
    };
    if (this.pending) {
      if (items.filter(isUnfinished).length > 0) throw PENDING;
      return;
    }
    let left = items;
    for (let round = 0; left.length > 1 && round < BUDGETS.batchRounds; round++) {
      const pending = (this.pending = new Map());
      try {
        left = left.filter(isUnfinished);
      } finally {
        this.pending = undefined;
      }
      this.fetch(pending);
    }
    // A task that runs alone can still batch the tasks inside it.
    for (const item of left) task(item);
  }

  private fetch(pending: Map<object, Map<unknown, Question>>): void {
    const asked = [...pending].flatMap(([answers, own]) =>
      [...own].map(([key, question]) => ({ answers, key, question })),
    );
    for (let from = 0; from < asked.length; from += BUDGETS.batchSize) {
      const part = asked.slice(from, from + BUDGETS.batchSize);
      const results = this.send!(
        part.map(({ question: [owner, method, ...args] }) => (owner as Methods)[method]!.gen(...args)),
      );
      for (const [at, { answers, key }] of part.entries()) (answers as Map<unknown, unknown>).set(key, results[at]);
    }
  }
}
