// Each question to TypeScript 7 crosses a process boundary, and many in one trip cost a fraction of that each.
import { BUDGETS } from "../budgets.js";

/** A method of the compiler's API, by its owner and name, with its arguments. */
export type Question = [owner: object, method: string, ...args: unknown[]];

/** Sends many requests in one trip. */
export type Send = (requests: unknown[]) => unknown[];

type Methods = Record<string, ((...args: unknown[]) => unknown) & { gen(...args: unknown[]): unknown }>;

/** Asks the compiler once for each key. */
export interface Asker<Key, Answer> {
  (key: Key): Answer;
  /** Asks about many keys in one trip. */
  all(keys: readonly Key[]): Answer[];
}

/** `questionFor` gives nothing where the answer is sure to be empty. */
export function asker<Key, Answer>(send: Send, questionFor: (key: Key) => Question | undefined): Asker<Key, Answer> {
  const answers = new Map<Key, Answer>();
  function one(key: Key): Answer {
    if (answers.has(key)) return answers.get(key)!;
    const [owner, method, ...args] = questionFor(key) ?? [];
    return answers.set(key, (owner ? (owner as Methods)[method!]!(...args) : []) as Answer).get(key)!;
  }
  function all(keys: readonly Key[]): Answer[] {
    const isOpen = (key: Key): boolean => !answers.has(key) && questionFor(key) !== undefined;
    const wanted = keys.length > 1 ? [...new Set(keys)].filter(isOpen) : [];
    for (let from = 0; from < wanted.length - 1; from += BUDGETS.batchSize) {
      const part = wanted.slice(from, from + BUDGETS.batchSize);
      const requests = part.map((key) => {
        const [owner, method, ...args] = questionFor(key)!;
        return (owner as Methods)[method]!.gen(...args);
      });
      send(requests).forEach((answer, at) => answers.set(part[at]!, answer as Answer));
    }
    return keys.map(one);
  }
  return Object.assign(one, { all });
}
