import type { Gate } from "./gates.js";

/** Closed for a mutable list, set or map. Told by their methods, since es5 has no `Set` to name. */
export type IfUnshared<Value> = Gate<
  0 extends 1 & Value
    ? string
    : [Value] extends [never]
      ? string
      : [Value] extends [{ push: unknown; splice: unknown } | { has: unknown; delete: unknown }]
        ? "refused"
        : string,
  "every slot would hold the same collection: write Array.from({ length }, () => [])"
>;

/** Whether the entry in use has `pitfalls`. The overloads of another extra must not take a call that it refuses. */
export type HasPitfalls = unknown extends ThisParameterType<{ plain: 1 }[]["join"]> ? false : true;
