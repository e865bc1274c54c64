import ts from "typescript";
import { describe, expect, test } from "vitest";
import { configFor, STRICT_OPTIONS } from "../../conformance/support/variants.js";
import { EXTRAS } from "../../src/extras.js";
import { useWorkspace } from "../support/compilers.js";

const workspace = useWorkspace();

const LITERALS = [
  "todos.concat({ /*here*/ });",
  "todos.concat([{ /*here*/ }]);",
  "todos.concat(todos, { id: 1, /*here*/ });",
  "todos.concat({ id: 1, /*here*/ });",
  "todos.concat([{ id: 1, /*here*/ }]);",
  "frozen.concat({ /*here*/ });",
  "todos.with(0, { /*here*/ });",
  "todos.with(0, { ...todos[0], /*here*/ });",
  "pair.with(0, { /*here*/ });",
  "todos.toSpliced(0, 1, { /*here*/ });",
  "pair.toSpliced(0, 1, { /*here*/ });",
];

const WRONG_NEEDLES = [
  'lights.includes("rde");',
  "lights.indexOf(1);",
  'frozen.lastIndexOf("a");',
  'new Set(lights).has("rde");',
  "new Map([[1, 2]]).has(lights);",
  'new Set(lights).delete("rde");',
  "<Item>(left: Item[], right: Item[]) => left.includes(right);",
];

/** What each call must hover as, in every mode. */
const RESULTS = {
  "todos.at(-1)": "Todo | undefined",
  "frozen.at(0)": "Todo | undefined",
  "pair.at(1)": "Todo",
  "pair.at(todos.length)": "Todo | undefined",
  "todos.concat(frozen)": "Todo[]",
  "todos.concat(pair[0])": "Todo[]",
  "todos.concat(1)": "(number | Todo)[]",
  "[todos].concat(todos)": "(Todo | Todo[])[]",
  "lights.includes(text)": "boolean",
  "lights.indexOf(text)": "number",
  "new Set(lights).has(text)": "boolean",
  "new Map([[1, todos]])": "Map<number, Todo[]>",
  "new Set(todos)": "Set<Todo>",
  "new Set(null! as any)": "Set<unknown>",
  "maybe.filter(Boolean)": "Todo[]",
  "maybe.find(Boolean)": "Todo | undefined",
  "maybe.findLast(Boolean)": "Todo | undefined",
  "maybe.reduce((count) => count + 1, 0)": "number",
  "[1, null].reduce((sum, each) => sum + (each ?? 0), 0)": "number",
  "[1, null].reduceRight((sum, each) => each, 0)": "number | null",
  "todos.with(0, null)": "(Todo | null)[]",
  "todos.toSpliced(0, 1, null)": "(Todo | null)[]",
  "todos.map((todo) => todo.id)": "number[]",
  "todos.flatMap((todo) => todo.title)": "string[]",
  "[todos].flat()": "Todo[]",
  "todos.every(Boolean)": "boolean",
  "todos.toReversed()": "Todo[]",
  "maybe.toSorted(() => 0)": "(Todo | undefined)[]",
  "maybe.sort(() => 0)": "(Todo | undefined)[]",
  "todos.slice(1)": "Todo[]",
  "Array.from(todos)": "Todo[]",
};

/** These differ by mode, and may name no type but the user's own. */
const SHAPED = [
  "pair.map((todo) => todo.id)",
  "pair.toReversed()",
  "pair.toSorted()",
  "pair.reverse()",
  "pair.with(0, null)",
  "pair.with(0, pair[1])",
  "pair.slice(1)",
  "pair.slice()",
  "pair.toSpliced(0, 1, null)",
  "pair.every((todo): todo is Todo & { done: true } => true) && pair",
  "Array.from(pair)",
  "Array(3).fill(todos)",
  "[[todos]].flat(Infinity)",
  "[maybe].flatMap((each) => each[0] ?? each)",
  'text.split(",")',
  'Object.fromEntries([["a", todos], ["b", 1]] as const)',
  "Array.isArray(source) && source",
];

const ORDINARY_HOVERS = {
  "lights.includes(lights[0])": '(searchElement: "red" | "amber", fromIndex?: number): boolean',
  "new Set(todos).has(pair[0])": "(value: Todo): boolean",
  "todos.concat(todos)": "(...items: (readonly Todo[])[]): Todo[]",
  "todos.at(0)": "): Todo | undefined",
};

const declared = (call) => `{ const result = ${call}; }`;

const LINES = [
  "export interface Todo { id: number; title: string; done?: boolean }",
  'declare const todos: Todo[], frozen: readonly Todo[], pair: [Todo, Todo], lights: ("red" | "amber")[];',
  "declare const maybe: (Todo | undefined)[], text: string, source: Iterable<Todo> | readonly Date[];",
  ...[RESULTS, ORDINARY_HOVERS].flatMap(Object.keys).concat(SHAPED).map(declared),
  ...LITERALS,
  ...WRONG_NEEDLES,
];
const TEXT = LINES.join("\n");
const file = workspace.write("main.ts", TEXT);

function editorFor(variant, extras = []) {
  const setup = { lib: ["es2023"], extras, config: { compilerOptions: STRICT_OPTIONS, files: [file] } };
  const { options } = ts.getParsedCommandLineOfConfigFile(configFor(workspace, variant, setup), {}, ts.sys);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const hoverAt = (call, offset) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(file, TEXT.indexOf(declared(call)) + offset).displayParts);
  return {
    resultOf: (call) => hoverAt(call, "{ const ".length).replace("const result: ", ""),
    methodOf: (call) => hoverAt(call, "{ const result = ".length + call.lastIndexOf(".") + 1),
    keysIn: (line) =>
      service
        .getCompletionsAtPosition(file, TEXT.indexOf(line) + line.indexOf("/*here*/"), {})
        ?.entries.map(({ name }) => name),
    errorOn(line) {
      const start = TEXT.indexOf(line);
      const errors = service.getSemanticDiagnostics(file);
      const error = errors.find((each) => each.start >= start && each.start < start + line.length);
      return ts.flattenDiagnosticMessageText(error.messageText, "\n");
    },
  };
}

const stock = editorFor("stock");

describe.each([["default"], ["overlay"], ["strict"], ["default", EXTRAS]])("%s %j", (variant, extras) => {
  const ours = editorFor(variant, extras);

  test("a result hovers as it would be written", () => {
    expect(Object.fromEntries(Object.keys(RESULTS).map((call) => [call, ours.resultOf(call)]))).toEqual(RESULTS);
    const isHelper = (name) => !["Todo", "Date", "Iterable", "FlatArray"].includes(name);
    const named = SHAPED.map((call) => [call, ours.resultOf(call)]);
    expect(named.filter(([, type]) => type.match(/\b[A-Z]\w+/g)?.some(isHelper))).toEqual([]);
  });

  test.each(Object.entries(ORDINARY_HOVERS))("the method in %s hovers in one short line", (call, signature) => {
    expect(ours.methodOf(call)).toContain(signature);
    expect(ours.methodOf(call)).toMatch(/^.{0,130}$/);
  });

  test.each(LITERALS)("%s offers the keys that stock does", (line) => {
    // Stock also offers the members of ConcatArray, which nobody writes.
    const ofTodo = (keys) => keys.filter((key) => !["join", "length", "slice"].includes(key));
    expect(stock.keysIn(line)).toContain("done");
    expect(ofTodo(ours.keysIn(line))).toEqual(ofTodo(stock.keysIn(line)));
  });

  test.each(WRONG_NEEDLES)("the error of %s is stock's, in at most three times the length", (line) => {
    const [theirs, message] = [stock.errorOn(line), ours.errorOn(line)];
    expect(message).toContain(theirs.split("\n")[0]);
    expect(message.length).toBeLessThanOrEqual(3 * theirs.length);
    expect(message).not.toMatch(/Needle|Gate|lastResort|never/);
  });
});
