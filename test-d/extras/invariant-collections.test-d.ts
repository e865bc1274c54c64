import { expectType } from "tsd";

declare const owners: WeakMap<object, Date>;
declare const counts: Set<number>;

// @ts-expect-error (fix) a null could be added
export const wider: WeakMap<object, Date | null> = owners;
export const fresh: WeakMap<object, Date | null> = new WeakMap([[{}, new Date()]]);
export const joined: Set<string | number> = counts.union(counts).difference(counts);
export const view: ReadonlySet<string | number> = counts;
export const lights: Set<"red" | "amber"> = new Set([1].map(() => "red"));
expectType<Set<number>>(new Set([1]));
export class Bytes extends Uint8Array<ArrayBufferLike> {}
