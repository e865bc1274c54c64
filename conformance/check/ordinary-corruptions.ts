// Corruptions in the style of everyday code, written apart from the generator's parts. Each puts `null` into `ids`.

export const PRELUDE = `type W = (number | null)[];
export const ids: number[] = [1, 2];
const spare: W = [];
const yes = Date.now() > 0;
const pad = (cells: W) => void cells.push(null);`;

export const ORDINARY: Record<string, string> = {
  "defaults under options":
    "const f = (given: { list?: W }) => { const { list = ids } = given; list.push(null); }; f({});",
  "fallback with ||": "const f = (given?: W) => (given || ids).push(null); f();",
  "fallback with ??": "const f = (given?: W) => { const list = given ?? ids; list.push(null); }; f();",
  "choice as a receiver": "(yes ? ids : spare).push(null);",
  "choice as an index target": "(yes ? ids : spare)[0] = null;",
  "Object.assign of defaults": "const all = Object.assign({}, { list: spare }, { list: ids }); all.list.push(null);",
  "Object.assign onto a wide holder":
    "const all = { list: spare }; Object.assign(all, { list: ids }); all.list.push(null);",
  "nested spread":
    "const a = { net: { list: ids } }, b: { net?: { list?: W } } = {}; const c = { ...a, net: { ...a.net, ...b.net } }; c.net.list.push(null);",
  "spread of a partial": "const a = { list: ids }, b: Partial<{ list: W }> = {}; ({ ...a, ...b }).list.push(null);",
  "conditional spread": "const c = { list: spare, ...(yes ? { list: ids } : {}) }; c.list.push(null);",
  "spread after &&": "const c = { list: spare, ...(yes && { list: ids }) }; c.list.push(null);",
  "generic merge":
    "const merge = <A, B>(a: A, b: B) => ({ ...a, ...b }); merge({ list: spare }, { list: ids }).list.push(null);",
  "lookup table": 'const table = { a: ids, b: spare }; const all: Record<string, W> = table; all["a"].push(null);',
  "Object.values": "for (const list of Object.values<W>({ a: ids, b: spare })) list.push(null);",
  "Object.values, inferred": "const all: Record<string, W> = { a: ids }; Object.values(all).forEach(pad);",
  "Object.entries":
    "const all: Record<string, W> = { ids }; for (const [, list] of Object.entries(all)) list.push(null);",
  "for...in": "const all: Record<string, W> = { ids }; for (const key in all) all[key].push(null);",
  "Object.keys": "const all: Record<string, W> = { ids }; Object.keys(all).forEach((key) => all[key].push(null));",
  "Object.fromEntries": 'const all: Record<string, W> = Object.fromEntries([["a", ids]]); all.a.push(null);',
  "loop over two lists": "for (const list of [ids, spare]) list.push(null);",
  "two lists concatenated": "for (const list of [spare].concat([ids])) list.push(null);",
  "two lists spread": "const a = [ids], b = [spare]; for (const list of [...a, ...b]) list.push(null);",
  "grid padded": "const grid: W[] = [ids]; grid.forEach((row) => { while (row.length < 3) row.push(null); });",
  "grid cell": "const rows = [ids]; const grid: W[] = rows; grid[0][1] = null;",
  "last row": "const grid: W[] = [ids]; grid.at(-1)!.push(null);",
  "found row": "const grid: W[] = [ids]; grid.find((row) => row.length > 0)?.push(null);",
  "longest row": "const grid: W[] = [spare, ids]; grid.reduce((a, b) => (a.length > b.length ? a : b)).push(null);",
  "sorted rows": "const grid: W[] = [ids]; [...grid].sort((a, b) => a.length - b.length)[0].push(null);",
  "reduce into it": "[null].reduce<W>((all, each) => { all.push(each); return all; }, ids);",
  grouped: 'const groups = new Map<string, W>([["a", ids]]); (groups.get("a") ?? []).push(null);',
  "map's forEach":
    'const groups = new Map<string, W>(); groups.set("a", ids); groups.forEach((list) => list.push(null));',
  "copied map":
    'const own = new Map([["a", ids]]); const all = new Map<string, W>(own); for (const list of all.values()) pad(list);',
  "merged maps":
    'const a = new Map([["a", ids]]), b = new Map([["b", spare]]); new Map([...a, ...b]).get("a")!.push(null);',
  "weak cache": "const key = {}, cache = new WeakMap<object, W>(); cache.set(key, ids); cache.get(key)!.push(null);",
  memoised: "let held: W | undefined; const get = () => (held ??= ids); get().push(null);",
  "lazy getter": "class A { #list?: W; get list() { return (this.#list ??= ids); } } new A().list.push(null);",
  "static field": "class A { static list: W = ids; static add() { this.list.push(null); } } A.add();",
  "static block": "class A { static list: W; static { A.list = ids; } } A.list.push(null);",
  builder:
    "class B { private list: W = []; from(list: W) { this.list = list; return this; } gap() { this.list.push(null); return this; } } new B().from(ids).gap();",
  "base class":
    "class A { constructor(protected list: W) {} gap() { this.list.push(null); } } class B extends A { constructor() { super(ids); } } new B().gap();",
  "template method":
    "abstract class A { abstract rows(): W; run() { this.rows().push(null); } } class B extends A { rows() { return ids; } } new B().run();",
  mixin:
    "const Padded = <C extends new (...a: any[]) => { list: W }>(B: C) => class extends B { gap() { this.list.push(null); } }; class A { list = ids; } new (Padded(A))().gap();",
  "arrow field":
    "class A { constructor(private list: W) {} gap = () => this.list.push(null); } const { gap } = new A(ids); gap();",
  "auto-accessor": "class A { accessor list: W = ids; } new A().list.push(null);",
  singleton:
    "class A { private static one?: A; list: W = []; static get() { return (A.one ??= new A()); } } A.get().list = ids; A.get().list.push(null);",
  "injected service":
    "interface S { fill(list: W): void } class P implements S { fill(list: W) { list.fill(null); } } class U { constructor(private s: S) {} run() { this.s.fill(ids); } } new U(new P()).run();",
  "strategy table":
    'const ways: Record<string, (list: W) => void> = { pad }; const name: string = "pad"; ways[name](ids);',
  middleware:
    "type C = { list: W }; const steps: ((c: C, next: () => void) => void)[] = [(c, next) => { c.list.push(null); next(); }]; const c = { list: ids }; steps[0](c, () => {});",
  pipeline:
    "const steps: ((list: W) => W)[] = [(list) => (list.unshift(null), list)]; steps.reduce<W>((list, step) => step(list), ids);",
  curried: "const add = (list: W) => (value: number | null) => list.push(value); add(ids)(null);",
  "partial application": "const add = (list: W, value: null) => list.push(value); add.bind(null, ids)(null);",
  debounced: "const once = <A extends unknown[]>(f: (...a: A) => void) => (...a: A) => f(...a); once(pad)(ids);",
  tap: "const tap = <T>(value: T, f: (value: T) => void) => (f(value), value); tap<W>(ids, pad);",
  "generic append": "const append = <T>(list: T[], value: T) => list.push(value); append(ids, null as number | null);",
  "generic pair": "const both = <T>(a: T[], b: T[]) => a.push(...b); spare.push(null); both(ids, spare);",
  "generic setter":
    'const set = <O, K extends keyof O>(o: O, k: K, v: O[K]) => { o[k] = v; }; const h = { list: spare }; set(h, "list", ids); h.list.push(null);',
  "generic getter":
    'const get = <O, K extends keyof O>(o: O, k: K) => o[k]; const h: { list: W } = { list: ids }; get(h, "list").push(null);',
  "reducer action":
    'type A = { type: "load"; list: W } | { type: "gap" }; const step = (s: W, a: A): W => { if (a.type === "load") return a.list; s.push(null); return s; }; step(step([], { type: "load", list: ids }), { type: "gap" });',
  "result type":
    "type R = { ok: true; value: W } | { ok: false }; const load = (): R => ({ ok: true, value: ids }); const r = load(); if (r.ok) r.value.push(null);",
  "tuple result": "const load = (): [Error | null, W] => [null, ids]; const [, list] = load(); list.push(null);",
  "two returns": "function pick() { if (yes) return ids; return spare; } pick().push(null);",
  "two returned objects":
    "function pick() { if (yes) return { list: ids }; return { list: spare }; } pick().list.push(null);",
  switch: "function pick(n: number) { switch (n) { case 1: return ids; default: return spare; } } pick(1).push(null);",
  "try and catch": "let list; try { list = ids; } catch { list = spare; } list.push(null);",
  "let in branches": "let list = spare; if (yes) list = ids; list.push(null);",
  swap: "let a = spare, b: W = ids; [a, b] = [b, a]; a.push(null);",
  "rest of an object":
    "const all: { name: string; list: W } = { name: '', list: ids }; const { name, ...rest } = all; rest.list.push(null);",
  "rest of a list": "const all: W[] = [spare, ids]; const [, ...rest] = all; rest[0].push(null);",
  "one or many":
    "const f = (given: number | W) => { const list = Array.isArray(given) ? given : [given]; list.push(null); }; f(ids);",
  "unknown, then tested": "const f = (given: unknown[]) => given.push(null); f(ids);",
  "optional call": "const hooks: { done?: (list: W) => void } = { done: pad }; hooks.done?.(ids);",
  "optional chain": "const page: { data?: { list?: W } } = { data: { list: ids } }; page.data?.list?.push(null);",
  "tree walk":
    "interface N { list: W; kids: N[] } const walk = (n: N) => { n.list.push(null); n.kids.forEach(walk); }; walk({ list: [], kids: [{ list: ids, kids: [] }] });",
  "work queue": "const queue: W[] = []; queue.push(ids); while (queue.length) queue.shift()!.push(null);",
  "linked list":
    "interface L { list: W; next?: L } const head: L = { list: [] }; head.next = { list: ids }; for (let n: L | undefined = head; n; n = n.next) n.list.push(null);",
  "undo stack":
    "class H { past: W[] = []; save(s: W) { this.past.push(s); } undo() { return this.past.pop(); } } const h = new H(); h.save(ids); h.undo()?.push(null);",
  "async result": "const load = async (): Promise<W> => ids; (await load()).push(null);",
  then: "await Promise.resolve(ids).then((list: W) => list.push(null));",
  "catch fallback": "pad(await Promise.resolve(ids).catch(() => spare));",
  "Promise.all": "const [a] = await Promise.all<W>([ids, spare]); a.push(null);",
  "Promise.race": "const list: W = await Promise.race([Promise.resolve(ids)]); list.push(null);",
  allSettled: "for (const r of await Promise.allSettled<W>([ids])) if (r.status === 'fulfilled') r.value.push(null);",
  promisified: "const list = await new Promise<W>((done) => done(ids)); list.push(null);",
  "node callback":
    "const read = (done: (error: Error | null, list: W) => void) => done(null, ids); read((_, list) => list.push(null));",
  "async iterator":
    "async function* pages(): AsyncGenerator<W> { yield ids; } for await (const page of pages()) page.push(null);",
  "delegating generator":
    "function* a() { yield ids; } function* b() { yield spare; yield* a(); } for (const list of b()) list.push(null);",
  "own iterator":
    "class R { *[Symbol.iterator](): Iterator<W> { yield ids; } } for (const list of new R()) list.push(null);",
  subscribers: "const all = new Set<(list: W) => void>(); all.add(pad); all.forEach((f) => f(ids));",
  "typed emitter":
    'class E<M> { on: { [K in keyof M]?: (v: M[K]) => void } = {}; emit<K extends keyof M>(k: K, v: M[K]) { this.on[k]?.(v); } } const e = new E<{ load: W }>(); e.on.load = pad; e.emit("load", ids);',
  store:
    "const make = <S>(s: S) => ({ get: () => s, set: (n: S) => void (s = n) }); const store = make({ list: spare }); store.set({ list: ids }); store.get().list.push(null);",
  "custom error":
    "class Bad extends Error { constructor(readonly list: W) { super(); } } try { throw new Bad(ids); } catch (e) { if (e instanceof Bad) e.list.push(null); }",
  namespace: "namespace Config { export let list: W = []; } Config.list = ids; Config.list.push(null);",
  "function property":
    "function f() {} f.list = spare; const load = () => { f.list = ids; }; load(); f.list.push(null);",
  "frozen holder": "const all: Readonly<{ list: W }> = Object.freeze({ list: ids }); all.list.push(null);",
  satisfies: "const all = { list: ids } satisfies { list: W }; pad(all.list);",
  "Object.create":
    "const base: { list: W } = { list: ids }; const heir: typeof base = Object.create(base); heir.list.push(null);",
  "Array.from with a mapper": "Array.from({ length: 2 }, (_, at) => (at ? spare : ids))[0].push(null);",
  flatMap: "[1].flatMap(() => [ids, spare]).forEach((list) => list.push(null));",
  "Reflect.set": 'const all = { list: spare }; Reflect.set(all, "list", ids); all.list.push(null);',
  "filled grid": "new Array<W>(2).fill(ids)[0].push(null);",
};
