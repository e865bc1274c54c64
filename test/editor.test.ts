import ts from "typescript";
import { describe, expect, test } from "vitest";
import { configFor, STRICT_OPTIONS } from "../conformance/support/variants.js";
import { EXTRAS } from "../src/extras.js";
import { useWorkspace } from "./support/compilers.js";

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

const LINES = [
  "export interface Todo { id: number; title: string; done?: boolean }",
  'declare const todos: Todo[], frozen: readonly Todo[], pair: [Todo, Todo], lights: ("red" | "amber")[];',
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
  return {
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
