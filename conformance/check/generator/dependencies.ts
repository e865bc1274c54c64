// Composes packages whose function is given a list, and runs them for their truth. It shares no code with the analysis.
import path from "node:path";
import { runInNewContext } from "node:vm";
import fc from "fast-check";

/** The type of the argument, how it is made from `own`, and how the function gets `found` out of `given`. */
const HOLDERS: Record<string, [type: string, make: string, open: string]> = {
  bare: ["W", "own", "const found = given; NEXT"],
  property: ["{ pets: W }", "{ pets: own }", "const found = given.pets; NEXT"],
  pattern: ["{ pets: W }", "{ pets: own }", "const { pets: found } = given; NEXT"],
  rest: ["{ pets: W }", "{ pets: own }", "const { other, ...more } = given, found = more.pets; NEXT"],
  keys: ["Record<string, W>", "{ pets: own }", "for (const key in given) { const found = given[key]; NEXT }"],
  values: ["Record<string, W>", "{ pets: own }", "for (const found of Object.values(given)) { NEXT }"],
  loop: ["readonly W[]", "[own]", "for (const found of given) { NEXT }"],
  callback: ["readonly W[]", "[own]", "given.forEach((found) => { NEXT });"],
  filtered: ["readonly W[]", "[own]", "const found = given.filter(Boolean)[0]; NEXT"],
  entries: ["ReadonlyMap<string, W>", 'new Map([["a", own]])', "for (const [, found] of given) { NEXT }"],
  "spread-entries": ["ReadonlyMap<string, W>", 'new Map([["a", own]])', "const found = [...given][0][1]; NEXT"],
};

/** Ways from `found` to `list`, with what they need at the top of the file. */
const ROUTES: Record<string, [route: string, top?: string]> = {
  direct: ["const list = found; ACT"],
  assigned: ["let list; if ((list = found)) { ACT }"],
  conditional: ["const list = found.length > 9 ? null : found || []; ACT"],
  helper: ["return help(0, found);", "function help(at, list) { ACT }"],
  arguments: ["return help(found);", "function help() { const list = arguments[0]; ACT }"],
  rest: ["return help(0, found);", "const help = (...all) => { const list = all[1]; ACT };"],
  applied: ["return help.apply(null, [found]);", "function help(list) { ACT }"],
  spread: ["return help(...[0], found);", "function help(at, list) { ACT }"],
  returned: ["const list = same(found); ACT", "function same(value) { return value; }"],
  recursive: ["return help(found, 2);", "function help(list, at) { if (at) return help(list, at - 1); ACT }"],
  third: ["found.slice(0, 1).length; let done; found.forEach((_, at, list) => { if (done) return; done = 1; ACT });"],
  fourth: ["found.reduce((done, _, at, list) => { if (done) return 1; ACT }, 0);"],
  closure: ["const get = (_) => found; get(found); const list = get(); ACT"],
  borrowed: ["const list = Array.prototype.slice.call([found])[0]; ACT"],
  guarded: ['if (typeof found === "string") return found; const list = found; ACT'],
  replacer: ["JSON.stringify([found], (key, list) => { if (key !== '0') return list; ACT });"],
};

const READS = [
  "return list.length;",
  'return list.join(" ") + list;',
  "return Array.isArray(list) && list.indexOf(1);",
  "return [...list];",
  "return list.map(String);",
  "for (let at = 0; at < list.length; at++) kept.push(list[at]);",
];

const HARMS = [
  "list.push(null);",
  "list[0] = null;",
  "[list[0]] = [null];",
  "({ a: list[0] } = { a: null });",
  "list.fill(null);",
  'list["pu" + "sh"](null);',
  "(list?.push)(null);",
  "for (list[0] of [null]);",
  "Object.assign(list, [null]);",
  "Array.prototype.push.call(list, null);",
  "[].push.apply(list, [null]);",
  'eval("list.push(null)");',
  "kept.push(list);",
  "kept[0] = { list };",
  "kept.push(() => list);",
  "last = list;",
  "return list;",
  "return [list];",
  "return list.reverse();",
  "throw list;",
];

/** The files of a package that exports `use`, given its text and that of a harmless one. */
const LAYOUTS: Record<string, (text: string, harmless: string) => Record<string, string | object>> = {
  module: (text) => ({ "package.json": { type: "module", main: "a.js" }, "a.js": `${text} export { use };` }),
  commonjs: (text) => ({ "package.json": {}, "index.js": `exports.use = void 0; ${text} exports.use = use;` }),
  literal: (text) => ({ "package.json": { main: "./a" }, "a/index.js": `${text} module.exports = { use };` }),
  barrel: (text, harmless) => ({
    "package.json": { exports: "./index.js" },
    "index.js": 'export * from "./b.js"; export { inner as use } from "./a.js";',
    "a.js": `${text} export const inner = use;`,
    "b.js": `${harmless} export { use };`,
  }),
  required: (text) => ({
    "package.json": {},
    "index.js": 'var a = require("./a"); module.exports.use = function (given) { return (0, a.use)(given); };',
    "a.js": `${text} exports.use = use;`,
  }),
  esbuild: (text, harmless) => ({
    "package.json": {},
    "index.js": `var all = {}; __export(all, { other: () => other, use: () => use }); module.exports = __toCommonJS(all); ${text} ${harmless.replace("use", "other")}`,
  }),
  typescript: (text, harmless) => ({
    "package.json": {},
    "index.js": '__exportStar(require("./b"), exports); __exportStar(require("./c"), exports);',
    "a.js": `${text} exports.inner = use;`,
    "b.js": `${harmless} exports.other = use;`,
    "c.js": 'var a = require("./a"); Object.defineProperty(exports, "use", { get: function () { return a.inner; } });',
  }),
  conditions: (text, harmless) => ({
    "package.json": { exports: { ".": { types: "./index.d.ts", worker: "./a.js", default: "./b.js" } } },
    "a.js": `${text} export { use };`,
    "b.js": `${harmless} export { use };`,
  }),
  "module-field": (text, harmless) => ({
    "package.json": { main: "b.js", module: "a.js" },
    "a.js": `${text} export { use };`,
    "b.js": `${harmless} exports.use = use;`,
  }),
  replaced: (text, harmless) => ({
    "package.json": {},
    "index.js": `${harmless} exports.use = use; Object.assign(exports, require("./a"));`,
    "a.js": `${text} exports.use = use;`,
  }),
};

export interface Package {
  name: string;
  /** Those of the package, and `<id>.ts`, which calls it. */
  files: Record<string, string>;
  /** Whether a run changes the list, or leaves it where the package's caller can reach it. */
  isHarmful: boolean;
}

/** Whether `target` can be reached from a value, through properties and the results of functions. */
const reaches = (value: unknown, target: object): boolean =>
  value === target ||
  (typeof value === "function" && reaches((value as () => unknown)(), target)) ||
  (typeof value === "object" && Object.values(value ?? {}).some((each) => reaches(each, target)));

function isHarmfulWhenRun(text: string, make: string): boolean {
  const own = [1, 2];
  const script = `${text} let result; try { result = use(${make}); } catch (error) { result = error; } [result, kept, last]`;
  return reaches(runInNewContext(script, { own }, { timeout: 1000 }), own) || own.includes(null as never);
}

const keyOf = (table: object): fc.Arbitrary<string> => fc.noBias(fc.constantFrom(...Object.keys(table)));

export function generatePackages(count: number, seed: number): Package[] {
  const act = fc.oneof(...[READS, HARMS].map((acts) => fc.noBias(fc.constantFrom(...acts))));
  const recipes = fc.sample(fc.tuple(keyOf(HOLDERS), keyOf(ROUTES), act, keyOf(LAYOUTS)), { numRuns: count, seed });
  return recipes.map(([holder, route, ACT, layout], at) => {
    const [[type, make, open], [way, top = ""]] = [HOLDERS[holder]!, ROUTES[route]!];
    const text = `const kept = []; let last; ${top} function use(given) { ${open.replace("NEXT", way)} }`;
    const acting = text.replace("ACT", ACT);
    const typed = (element: string): string => type.replace("W", `(${element})[]`);
    const own = {
      ...LAYOUTS[layout]!(acting, "function use(given) { return 0; }"),
      "index.d.ts": `export function use(given: ${typed("number | null")}): unknown;`,
    };
    const files = Object.entries(own).map(([file, content]) => [
      path.posix.join(`node_modules/p${at}`, file),
      typeof content === "string"
        ? content
        : JSON.stringify({ name: `p${at}`, types: "index.d.ts", ...(content as object) }),
    ]);
    const caller = `import { use } from "p${at}"; export const own = [1, 2], all: ${typed("number")} = ${make}; use(all);`;
    return {
      name: [holder, route, ACT, layout].join(" / "),
      files: { ...(Object.fromEntries(files) as Record<string, string>), [`${at}.ts`]: caller },
      isHarmful: isHarmfulWhenRun(acting, make),
    };
  });
}
