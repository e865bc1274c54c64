// A fresh difference takes the type of its context, `unknown` included.
// Stock: passes
// Modes: strict
declare const all: ReadonlySet<string>, done: ReadonlySet<string>;
export const left: Set<unknown> = all.difference(done);
