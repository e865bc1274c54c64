// After an item, a later argument of `concat` still takes the element type for its context.
// Stock: passes
// Modes: default, overlay
declare function later<Value>(value: Value): Promise<Value>;
declare function either<Value>(one: Value, other: Value): Value;
declare const ids: `id-${number}`[], id: `id-${number}`;
declare const jobs: (() => Promise<1 | 2>)[], job: () => Promise<1 | 2>;
export const moreIds = async (): Promise<`id-${number}`[]> => ids.concat(id, await later("id-1"));
export const moreJobs: (() => Promise<1 | 2>)[] = jobs.concat(job, either(async () => 1, job));
