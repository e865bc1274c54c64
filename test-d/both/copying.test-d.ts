import { expectType } from "tsd";

declare const axes: ("x" | "y")[];
declare const frozen: readonly string[];
declare const listeners: ((code: number) => string)[];
declare const count: number;
declare const anything: any;

expectType<(string | number)[]>(frozen.with(-1, count)); // (fix)
expectType<(string | number | null)[]>(frozen.toSpliced(0, 1, count, null)); // (fix)
expectType<("x" | "y")[]>(axes.with(0, "x"));
expectType<("x" | "y")[]>(axes.with(0, anything));
expectType<("x" | "y")[]>(axes.toSpliced(0, 1, "y"));
expectType<string[]>(frozen.toSpliced(1));
expectType<typeof listeners>(listeners.with(0, (code) => code.toFixed()));
expectType<string[]>([] as ReturnType<typeof frozen.with>);

declare const shapes: ({ kind: "dot"; filled?: boolean } | null)[];
// @ts-expect-error a misspelt key
shapes.toSpliced(0, 1, { kind: "dot", filed: true });
// @ts-expect-error a misspelt key
shapes.concat([{ kind: "dot", filed: true }]);
