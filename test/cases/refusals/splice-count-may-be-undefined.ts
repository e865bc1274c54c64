// An omitted count removes the rest, and an `undefined` one removes nothing.
// Stock: fails
// Modes: default+pitfalls, strict+pitfalls
declare const queue: string[], count: number | undefined;
// @ts-expect-error not the same as leaving it out
queue.splice(1, count);
// @ts-expect-error the same in a copy
queue.toSpliced(1, count);
queue.splice(1);
queue.splice(1, 2);
export {};
