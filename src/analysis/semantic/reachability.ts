import { BUDGETS } from "../budgets.js";
import type { Type, TypedProgram } from "../compiler/program.js";

/** A search that waits for an answer from the compiler goes on from here. */
interface Progress {
  level: Type[];
  /** Each type that was reached, with the one that led to it. */
  parents: Map<Type, Type | undefined>;
}

/**
 * Whether a wanted type can be reached from another. Past the budget, it may be. Searches share their answers, which
 * changes none of them: all that an inner type reaches, the outer one reaches too.
 */
export function reachability(
  warm: TypedProgram["warm"],
  isWanted: (type: Type) => boolean,
  innerOf: (type: Type) => readonly Type[],
): (start: Type) => boolean {
  const answers = new Map<Type, boolean>();
  const unfinished = new Map<Type, Progress>();

  function search(start: Type, progress: Progress): void {
    const { parents } = progress;
    while (progress.level.length > 0) {
      const { level } = progress;
      if (parents.size > BUDGETS.reachedTypes) return void answers.set(start, true);
      let found = level.find((type) => answers.get(type));
      if (!found) warm(level, isWanted);
      found ??= level.find(isWanted);
      for (let each = found; each; each = parents.get(each)) answers.set(each, true);
      if (found) return;
      warm(level, innerOf);
      const inner = level.map(innerOf);
      progress.level = [];
      for (const [at, types] of inner.entries())
        for (const type of types) {
          if (parents.has(type)) continue;
          parents.set(type, level[at]);
          progress.level.push(type);
        }
    }
    for (const type of parents.keys()) answers.set(type, false);
  }

  return (start) => {
    if (answers.has(start)) return answers.get(start)!;
    if (!unfinished.has(start)) unfinished.set(start, { level: [start], parents: new Map([[start, undefined]]) });
    search(start, unfinished.get(start)!);
    unfinished.delete(start);
    return answers.get(start)!;
  };
}
