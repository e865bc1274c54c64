// Each route is run, to see that it corrupts `ids`. JavaScript itself hands the list on in each, where no call shows it.
import { setImmediate } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { analyseFiles } from "../../conformance/support/in-process.js";

const ROUTES = {
  "the key that a computed value is made from": "new Map<W, number>().getOrInsertComputed(w, (key) => key.push(null));",
  "the key of a group": "for (const key of Map.groupBy([1], () => w).keys()) key.push(null);",
  "a deep flat": "for (const { a } of [[[[{ a: w }]]]].flat(3)) a.push(null);",
  "a flat of any depth": "for (const { a } of [[[[[{ a: w }]]]]].flat(Infinity as 9)) a.push(null);",
  "the this of a mapper": "Array.from([1], function (this: W) { this.push(null); }, w);",
  "the receiver of Reflect.set": "Reflect.set({}, 0, null, w);",
  "the receiver of Reflect.get": 'Reflect.get({ get a() { return (this as unknown as W).push(null); } }, "a", w);',
  "a getter that is defined":
    'const box = { a: [] as W }; Object.defineProperty(box, "a", { get: () => w }); box.a.push(null);',
  "several properties that are defined":
    "const box = { a: [] as W }; Object.defineProperties(box, { a: { value: w } }); box.a.push(null);",
  "a spread source": "const given: [W[]] = [[w]]; Array.from(...given)[0]!.push(null);",
  "a spread entry":
    'const map = new Map<string, W>(), entry: [string, W] = ["a", w]; map.set(...entry); map.get("a")!.push(null);',
  "a spread seed": "const given: [(all: W) => W, W] = [(all) => (all.push(null), all), w]; [1].reduce<W>(...given);",
  "a spread callback": "const given: [(each: W) => void] = [(each) => each.push(null)]; [w].forEach(...given);",
  "a spread argument of a timer": "const given: [W] = [w]; setTimeout((each: W) => each.push(null), 0, ...given);",
  "the has of a set-like":
    "new Set([w]).isSubsetOf({ size: 9, has: (each: W) => each.push(null) > 0, keys: () => [].values() });",
  "the keys of a set-like":
    "for (const each of new Set<W>().union({ size: 1, has: () => true, keys: () => [w].values() })) each.push(null);",
  "the next accumulator": "[1, 2].reduce<W>((all) => (all.push(null), w), []);",
  "an element that is reversed": "const rows: W[] = [w, []]; rows.reverse(); rows[1]!.push(null);",
  "an element that is shifted": "const rows: [W, W] = [[], w]; rows.shift(); rows[0].push(null);",
  "an element that is moved out of sight":
    "function drop(list: unknown[]) { list.shift(); } const rows: W[] = [[], w]; drop(rows); rows[0]!.push(null);",
  "an element that is moved inside a holder":
    "const box = { rows: [[], w] }, view: { rows: unknown[] } = box; view.rows.shift(); box.rows[0]!.push(null);",
  "the rest of a callback": "[w].forEach((...given: [W, number, W[]]) => given[0].push(null));",
  "the rest of a tag": "const tag = (_: unknown, ...all: W[]) => all[0]!.push(null); tag`${w}`;",
  "the result of a generator": "function* run() { return w; } run().next().value.push(null);",
  "a getter that a pattern runs": "const box = { a: w, get b() { return this.a; } }, { b } = box; b.push(null);",
  "a callback that is applied": "Array.prototype.forEach.apply([w], [(each: W) => each.push(null)]);",
  "the entries that are awaited": "void Promise.all(new Map([[w, 1]])).then((all) => all[0]![0].push(null));",
  "the entry that wins": "void Promise.race(new Map([[w, 1]])).then(([key]) => key.push(null));",
  "a trap": "new Proxy({ a: [] as W }, { get: () => w }).a.push(null);",
  "a reviver's result": 'const made: W = JSON.parse("1", () => w); made.push(null);',
};

const programOf = (route) => `type W = (number | null)[]; export const ids = [1, 2];\nconst w: W = ids;\n${route}\n`;

/** What Node 20 lacks, as the specification has it. */
const RUNTIME = `const exports = {}, setTimeout = (run, _, ...given) => run(...given);
Map.prototype.getOrInsertComputed ??= function (key, make) { return this.set(key, make(key)).get(key); };
Map.groupBy ??= (items, keyOf) => new Map(items.map((item) => [keyOf(item), [item]]));
Set.prototype.isSubsetOf ??= function (other) { return [...this].every((each) => other.has(each)); };
Set.prototype.union ??= function (other) { return new Set([...this, ...other.keys()]); };`;

test.each(Object.entries(ROUTES))("%s corrupts the list", async (_, route) => {
  const code = ts.transpile(programOf(route), { module: "commonjs", target: "es2022" });
  const ids = runInNewContext(`${RUNTIME}\n${code}\nexports.ids`);
  await setImmediate();
  expect(ids).toContain(null);
});

// The lib of 5.9 lacks `getOrInsertComputed`.
describe.each(inject("releases").filter((release) => release !== "5.9"))("on %s", (release) => {
  let result;
  beforeAll(async () => {
    const files = Object.fromEntries(Object.values(ROUTES).map((route, at) => [`${at}.ts`, programOf(route)]));
    result = await analyseFiles(release, files, { options: { lib: ["esnext", "dom"] }, errors: true });
  });

  test("each compiles", () => expect(result.errors).toEqual([]));

  test.each(Object.keys(ROUTES).map((name, at) => [name, `${at}.ts`]))("%s is reported or undecided", (_, file) => {
    const { verdict } = result.findings.find((each) => each.file === file && each.line === 2);
    expect(["corrupts", "undecided"]).toContain(verdict);
  });
});
