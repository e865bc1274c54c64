import { BUDGETS } from "../budgets.js";
import type { Type } from "../compiler/program.js";

/**
 * Whether a wanted type can be reached from another. Past the budget, it may be. Searches share their answers, which
 * changes none of them: all that an inner type reaches, the outer one reaches too.
 */
export function reachability(
  isWanted: (type: Type) => boolean,
  innerOf: (type: Type) => readonly Type[],
  readAhead: (level: Type[]) => void,
): (start: Type) => boolean {
  const answers = new Map<Type, boolean>();
  return (start) => {
    if (answers.has(start)) return answers.get(start)!;
    /** Each type that was reached, with the one that led to it. */
    const parents = new Map<Type, Type | undefined>([[start, undefined]]);
    for (let level = [start]; level.length > 0;) {
      if (parents.size > BUDGETS.reachedTypes) return (answers.set(start, true), true);
      const found = level.find((type) => answers.get(type)) ?? level.find(isWanted);
      for (let each = found; each; each = parents.get(each)) answers.set(each, true);
      if (found) return true;
      readAhead(level);
      level = level.flatMap((outer) => innerOf(outer).filter((type) => !parents.has(type) && parents.set(type, outer)));
    }
    for (const type of parents.keys()) answers.set(type, false);
    return false;
  };
}
