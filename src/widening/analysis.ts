import { Names } from "./names.js";
import type { TypedProgram } from "./program.js";
import { memoized, useSyntaxKinds } from "./syntax.js";
import { Types } from "./types.js";

/** What is known about one program, shared by all its files. */
export interface Analysis {
  program: TypedProgram;
  names: Names;
  types: Types;
}

const analysisOnce = memoized((program: TypedProgram): Analysis => ({
  program,
  names: new Names(program),
  types: new Types(program),
}));

export function analysisOf(program: TypedProgram): Analysis {
  useSyntaxKinds(program.syntaxKinds);
  return analysisOnce(program);
}

/** Remembers a result for each key of each analysis. While one is being worked out, it is `meanwhile`. */
export function cached<Key, Value>(
  meanwhile: Value,
  compute: (key: Key, analysis: Analysis) => Value,
): (key: Key, analysis: Analysis) => Value {
  const resultsOf = memoized((): Map<Key, Value> => new Map()) as (analysis: Analysis) => Map<Key, Value>;
  return (key, analysis) => {
    const results = resultsOf(analysis);
    if (!results.has(key)) results.set(key, meanwhile).set(key, compute(key, analysis));
    return results.get(key)!;
  };
}
