// The parts of a generated program. In their texts, `$` stands for a number that makes a name unique.

export interface Collection {
  type: (element: string) => string;
  made: string;
  /** Ways to put `VALUE` into `list`. */
  writes: Record<string, string>;
  read: string;
  elements: string;
}

const LIST_WRITES = {
  push: "list.push(VALUE)",
  unshift: "list.unshift(VALUE)",
  index: "list[0] = VALUE",
  splice: "list.splice(0, 1, VALUE)",
  fill: "list.fill(VALUE)",
  assign: "Object.assign(list, [VALUE])",
  pattern: "[list[0]] = [VALUE]",
  borrowed: "Array.prototype.push.call(list, VALUE)",
};

export const COLLECTIONS: Record<string, Collection> = {
  array: { type: (of) => `${of}[]`, made: "[new Dog()]", writes: LIST_WRITES, read: "list.length", elements: "own" },
  tuple: {
    type: (of) => `[${of}, ${of}]`,
    made: "[new Dog(), new Dog()]",
    writes: { index: LIST_WRITES.index, fill: LIST_WRITES.fill },
    read: "list[1]",
    elements: "own",
  },
  set: {
    type: (of) => `Set<${of}>`,
    made: "new Set([new Dog()])",
    writes: { add: "list.add(VALUE)" },
    read: "list.size",
    elements: "own",
  },
  map: {
    type: (of) => `Map<string, ${of}>`,
    made: 'new Map([["a", new Dog()]])',
    writes: { set: 'list.set("b", VALUE)' },
    read: 'list.has("a")',
    elements: "own.values()",
  },
};

/** A way to build a type round `T`, to make such a value from `V`, and to get `T` out of `H` again. */
export type Holder = [type: string, make: string, open: string, declaration?: string];

export const HOLDERS: Record<string, Holder> = {
  property: ["{ p$: T }", "({ p$: V })", "H.p$"],
  "readonly-property": ["{ readonly p$: T }", "({ p$: V })", "H.p$"],
  optional: ["{ p$?: T }", "({ p$: V })", "H.p$!"],
  interface: ["Shelf$<T>", "({ p$: V })", "H.p$", "interface Shelf$<X> { p$: X }"],
  class: ["Box$<T>", "new Box$(V)", "H.p$", "class Box$<X> { constructor(readonly p$: X) {} }"],
  "private-field": [
    "Safe$<T>",
    "new Safe$(V)",
    "H.get$()",
    "class Safe$<X> { #held: X; constructor(held: X) { this.#held = held; } get$() { return this.#held; } }",
  ],
  getter: ["{ readonly p$: T }", "({ get p$() { return V; } })", "H.p$"],
  method: ["{ get$(): T }", "({ get$() { return V; } })", "H.get$()"],
  function: ["(() => T)", "(() => V)", "H()"],
  overloads: ["{ (): T; (at: number): T }", "(() => V)", "H(1)"],
  "class-value": ["(new () => { p$: T })", "(class { p$ = V; })", "new (H)().p$"],
  callback: ["((use: (given: T) => void) => void)", "((use) => use(V))", "taken(H)"],
  list: ["readonly (T)[]", "[V]", "H[0]"],
  tuple: ["readonly [string, T]", '["a", V]', "H[1]"],
  "rest-tuple": ["readonly [string, ...(T)[]]", '["a", V]', "H[1]"],
  record: ["Record<string, T>", "({ k$: V })", "H.k$"],
  mapped: ['{ [K in "p$"]: T }', "({ p$: V })", "H.p$"],
  intersection: ["({ p$: T } & { q$: 1 })", "({ p$: V, q$: 1 })", "H.p$"],
  nullable: ["(T | null)", "V", "H!"],
  "tagged-union": ['({ k$: "a"; p$: T } | { k$: "b"; p$?: undefined })', '({ k$: "a", p$: V })', "H.p$!"],
  conditional: ["Same$<T>", "({ p$: V })", "H.p$", "type Same$<X> = [X] extends [never] ? never : { p$: X };"],
  recursive: ["Link$<T>", "({ p$: V })", "H.p$", "interface Link$<X> { p$: X; next$?: Link$<X> }"],
  map: ["ReadonlyMap<string, T>", 'new Map([["a", V]])', 'H.get("a")!'],
  set: ["ReadonlySet<T>", "new Set([V])", "[...H][0]"],
  iterable: ["Iterable<T>", "[V]", "[...H][0]"],
  generator: ["(() => Generator<T>)", "(function* () { yield V; })", "[...H()][0]"],
  promise: ["Promise<{ p$: T }>", "Promise.resolve({ p$: V })", "(await H).p$"],
  "weak-ref": ["WeakRef<{ p$: T }>", "new WeakRef(kept({ p$: V }))", "H.deref()!.p$"],
  symbol: ["{ [key$]: T }", "({ [key$]: V })", "H[key$]", "const key$ = Symbol();"],
};

/**
 * Each place at which the compiler checks assignability. `narrow` has the type `N`, and `wide` gets the type `W`
 * before `BODY` runs. `other` is a second value of the type `W`.
 */
export const PLACES: Record<string, string> = {
  variable: "const wide: W = narrow; BODY",
  assignment: "let wide: W; wide = narrow; BODY",
  argument: "async function use(wide: W) { BODY } await use(narrow);",
  "rest-argument": "async function use(...all: (W)[]) { const wide = all[0]; BODY } await use(narrow);",
  "spread-tuple":
    "async function use(at: number, wide: W) { BODY } const args: [number, N] = [0, narrow]; await use(...args);",
  "generic-rest":
    "function call<A extends unknown[]>(task: (...args: A) => Promise<void>, ...args: A) { return task(...args); } await call(async (wide: W) => { BODY }, narrow);",
  "default-value": "async function use(wide: W = narrow) { BODY } await use();",
  result: "function give(): W { return narrow; } const wide = give(); BODY",
  yield: "function* give(): Generator<W> { yield narrow; } for (const wide of give()) { BODY }",
  property: "const outer: { in$: W } = { in$: narrow }; const wide = outer.in$; BODY",
  "object-spread":
    "const inner = { in$: narrow }; const outer: { in$: W } = { ...inner }; const wide = outer.in$; BODY",
  field: "class Owner { in$: W = narrow; } const wide = new Owner().in$; BODY",
  "constructor-argument": "class Owner { constructor(readonly in$: W) {} } const wide = new Owner(narrow).in$; BODY",
  setter: "let wide!: W; class Owner { set in$(given: W) { wide = given; } } new Owner().in$ = narrow; BODY",
  override:
    "abstract class Base { abstract in$: W; } class Heir extends Base { in$: N = narrow; } const base: Base = new Heir(); const wide = base.in$; BODY",
  "array-pattern": "const all = [narrow]; let wide: W; [wide] = all; BODY",
  "object-pattern": "const inner = { in$: narrow }; let wide: W; ({ in$: wide } = inner); BODY",
  "for-of": "const all = [narrow]; let wide: W; for (wide of all) { BODY }",
  "this-parameter":
    "async function use(this: { in$: W }) { const wide = this.in$; BODY } const owner = { in$: narrow, use }; await owner.use();",
  "this-through-call":
    "async function use(this: { in$: W }) { const wide = this.in$; BODY } const owner = { in$: narrow }; await use.call(owner);",
  constraint:
    "async function use<X extends { in$: W }>(given: X) { const wide: W = given.in$; BODY } await use({ in$: narrow });",
  "type-argument":
    "class Base<X extends { in$: W }> { constructor(readonly x$: X) {} async use$() { const wide: W = this.x$.in$; BODY } } class Heir extends Base<{ in$: N }> {} await new Heir({ in$: narrow }).use$();",
  "callback-parameter": "const all = [narrow]; async function use(wide: W) { BODY } await Promise.all(all.map(use));",
  "function-type":
    "async function use(wide: W) { BODY } const seen: (given: N) => Promise<void> = use; await seen(narrow);",
  "overload-implementation":
    "function use(wide: N): Promise<void>; function use(wide: W, at: number): Promise<void>; async function use(wide: W) { BODY } await use(narrow);",
  "tagged-template": "async function use(_: TemplateStringsArray, wide: W) { BODY } await use`${narrow}`;",
  "merged-literals":
    "const outer = Date.now() > 0 ? { in$: narrow } : { in$: other() }; const wide: W = outer.in$; BODY",
  "merged-receiver":
    "const outer = { in$: narrow }, spare = { in$: other() }; const wide: W = (Date.now() > 0 ? outer : spare).in$; BODY",
  "optional-spread":
    "const base = { in$: narrow }, more: { in$?: W } = {}; const all = { ...base, ...more }; const wide: W = all.in$; BODY",
  "spread-over-property":
    "const more: { in$?: W } = {}; const all = { in$: narrow, ...more }; const wide: W = all.in$; BODY",
  "computed-keys":
    'const [one, two] = ["a", "b"]; const all = { [one]: narrow, [two]: other() }; const wide: W = all[one]; BODY',
  "inferred-field":
    "class Owner { in$; constructor() { if (Date.now() > 0) this.in$ = narrow; else this.in$ = other(); } } const wide: W = new Owner().in$; BODY",
  "overload-result":
    "function give(): W; function give(at: number): W; function give(): N { return narrow; } const wide = give(); BODY",
  "delegated-yield":
    "function* own() { yield narrow; } function* all() { yield* own(); yield other(); } const wide: W = [...all()][0]; BODY",
  assigned: "const outer = { in$: other() }; Object.assign(outer, { in$: narrow }); const wide: W = outer.in$; BODY",
  "logical-assignment": "let wide: W | undefined; wide ??= narrow; BODY",
  "pattern-default": "const from: { in$?: W } = {}; const { in$: wide = narrow } = from; BODY",
  "shorthand-default": "const from: { wide?: W } = {}; let wide: W; ({ wide = narrow } = from); BODY",
  "merged-elements": "const all = [{ in$: narrow }, { in$: other() }]; const wide: W = all[0].in$; BODY",
};

/** Expressions of the wider type that have the value of `PET`. In most, it takes the place of a dog. */
export const VALUES: Record<string, string> = Object.fromEntries(
  Object.entries({
    variable: "let pet: Animal = new Dog(); pet = PET; return pet;",
    property: "const box: { pet$: Animal } = { pet$: new Dog() }; box.pet$ = PET; return box.pet$;",
    assigned: "const box: { pet$: Animal } = { pet$: new Dog() }; Object.assign(box, { pet$: PET }); return box.pet$;",
    "at-a-key":
      "const box: Record<string, Animal> = { pet$: new Dog() }; for (const key in box) box[key] = PET; return box.pet$;",
    "generic-setter":
      'const set = <X, K extends keyof X>(to: X, key: K, value: X[K]) => { to[key] = value; }; const box: { pet$: Animal } = { pet$: new Dog() }; set(box, "pet$", PET); return box.pet$;',
    "defined-getter":
      'const box: { pet$: Animal } = { pet$: new Dog() }; Object.defineProperty(box, "pet$", { get: () => PET }); return box.pet$;',
    field:
      "class Pen { pet$: Animal = new Dog(); } const pen = new Pen(); Reflect.set(pen, 'pet$', PET); return pen.pet$;",
    "field-at-a-key": 'class Pen { pet$: Animal = PET; } const keys: "pet$"[] = ["pet$"]; return new Pen()[keys[0]];',
    static: "class Pen { static pet$: Animal = new Dog(); } Object.assign(Pen, { pet$: PET }); return Pen.pet$;",
    "rest-parameter": "const last = (...all: Animal[]) => (all.push(PET), all[1]); return last(new Dog());",
    "rest-element": "const [...all] = [new Dog()] as Animal[]; all[0] = PET; return all[0];",
    "rest-property": "const { ...box } = { pet$: kept<Animal>(new Dog()) }; box.pet$ = PET; return box.pet$;",
    entry: 'const all = [...new Map<string, Animal>([["a", new Dog()]])]; all[0][1] = PET; return all[0][1];',
    "replaced-method":
      "const box: { make$(): Animal } = { make$: () => new Dog() }; Object.assign(box, { make$: () => PET }); return box.make$();",
  }).map(([name, body]) => [name, `((): Animal => { ${body} })()`]),
);

/** Ways from `FROM`, a collection of the type `C`, to the variable `list` in `WRITE`. A line of its own goes at the top. */
export const ROUTES: Record<string, string> = {
  direct: "const list = FROM; WRITE;",
  helper: "const change = (list: C) => { WRITE; }; change(FROM);",
  closure: "const list = FROM; const later = () => { WRITE; }; later();",
  identity: "const same = <X,>(value: X) => value; const list = same(FROM); WRITE;",
  stored: "const slot: { at$?: C } = {}; slot.at$ = FROM; const list = slot.at$; WRITE;",
  listed: "[FROM].forEach((list) => { WRITE; });",
  mapped: 'const table = new Map<string, C>(); table.set("a", FROM); const list = table.get("a")!; WRITE;',
  instance:
    "class Keeper { constructor(private at$: C) {} run$() { const list = this.at$; WRITE; } } new Keeper(FROM).run$();",
  awaited: "const list = await Promise.resolve(FROM); WRITE;",
  bound: "function change(this: { at$: C }) { const list = this.at$; WRITE; } change.bind({ at$: FROM })();",
  "spread-copy":
    "const base = { at$: null! as C, run$() { const list = this.at$; WRITE; } }; const copy = { ...base, at$: FROM }; copy.run$();",
  proxy: "const list = new Proxy({ at$: FROM }, {}).at$; WRITE;",
  resolvers:
    "const { promise, resolve } = Promise.withResolvers<C>(); resolve(FROM); const list = await promise; WRITE;",
  constructed: "class Keeper { constructor(list: C) { WRITE; } } Reflect.construct(Keeper, [FROM]);",
  "angle-brackets": "const list = <C>FROM; WRITE;",
  "default-export":
    'const slot$: { at$?: C } = {}; export default slot$; import same$ from "./program";\nslot$.at$ = FROM; const list = same$.at$!; WRITE;',
  "rest-element": "const [...rest] = [] as C[]; rest.push(FROM); const list = rest[0]; WRITE;",
  "rest-property":
    "const { ...rest } = { at$: null! as C }; const alias = rest; alias.at$ = FROM; const list = rest.at$; WRITE;",
  entry: 'for (const entry of new Map<string, C>([["a", null!]])) { entry[1] = FROM; const list = entry[1]; WRITE; }',
  "entry-of-an-object":
    "const entries = Object.entries<C>({ a: null! }); entries[0][1] = FROM; const list = entries[0][1]; WRITE;",
  "plain-function":
    "function change(this: { at$: C }) { const list = this.at$; WRITE; } const owner: { at$: C; run$: () => void } = { at$: FROM, run$: change }; owner.run$();",
  "replaced-method":
    "class Keeper { run$(_: C) {} } const keeper = new Keeper(); Object.assign(keeper, { run$(list: C) { WRITE; } }); keeper.run$(FROM);",
  "method-at-a-key":
    'const keeper = { run$(_: C) {} }; for (const key of ["run$"] as const) keeper[key] = (list) => { WRITE; }; keeper.run$(FROM);',
  "returned-by-constructor":
    "class Keeper { constructor() { return { run$(list: C) { WRITE; } }; } run$(_: C) {} } new Keeper().run$(FROM);",
  decorated:
    "const swap = (_: unknown, __: unknown) => (list: C) => { WRITE; }; class Keeper { @swap run$(_: C) {} } new Keeper().run$(FROM);",
  "look-alike-class":
    "class Idle { run$(_: C) {} } class Busy { run$(list: C) { WRITE; } } const one: Idle = new Busy(); one.run$(FROM);",
  mixin:
    "class Base { at$ = FROM; } const mix = <X extends new (...all: any[]) => { at$: C }>(Given: X) => class extends Given { run$() { const list = this.at$; WRITE; } }; new (mix(Base))().run$();",
  "field-at-a-key":
    'class Keeper { constructor(public at$: C) {} } for (const key of ["at$"] as const) { const list = new Keeper(FROM)[key]; WRITE; }',
  "setter-at-a-key":
    'const keeper = { set at$(list: C) { WRITE; } }; for (const key of ["at$"] as const) keeper[key] = FROM;',
  "values-of-a-stranger":
    'const keeper: { at$: C } = JSON.parse("{}"); keeper.at$ = FROM; for (const list of Object.values(keeper)) { WRITE; }',
  "pattern-on-a-stranger":
    'const keeper: { at$: C } = JSON.parse("{}"); keeper.at$ = FROM; let list: C; ({ at$: list } = keeper); WRITE;',
  "generic-getter":
    'const get = <X, K extends keyof X>(from: X, key: K) => from[key]; const keeper: { at$: C } = JSON.parse("{}"); keeper.at$ = FROM; const list = get(keeper, "at$"); WRITE;',
  trap: "const run = new Proxy((_: C) => {}, { apply(_, __, all) { const list: C = all[0]; WRITE; } }); run(FROM);",
  "behind-a-trap":
    "const run = new Proxy((list: C) => { WRITE; }, { apply: (target, self, all) => Reflect.apply(target, self, all) }); run(FROM);",
  wrappers: "const list = ((FROM satisfies C) as C)!; WRITE;",
  either:
    "const none: C | undefined = [][0]; const list = (void 0, none ?? (none || (Date.now() && FROM))) as C; WRITE;",
  indexed: "const all = [FROM]; const list = [...all][0]; WRITE;",
  shorthand: "const at$ = FROM; const list = { at$ }.at$; WRITE;",
  instantiated: "const give = <X,>() => FROM; const list = (give<number>)(); WRITE;",
  "generator-result": "function* give() { return FROM; } const list = give.bind(null)().next().value!; WRITE;",
  "concat-whole": "const none: Set<C>[] = []; for (const [list] of none.concat(new Set([FROM]))) { WRITE; }",
  "flat-promise": "for (const each of [Promise.resolve(FROM)].flat()) { const list = await each; WRITE; }",
  "map-or-entries":
    'const walk = (all: Map<string, C> | [string, C][]) => { for (const [, list] of all) { WRITE; } }; walk([["a", FROM]]);',
  emitter:
    "interface Bus { on$(hear: (list: C) => void): void; send$(list: C): void } class Own implements Bus { all$: ((list: C) => void)[] = []; on$(hear: (list: C) => void) { this.all$.push(hear); } send$(list: C) { for (const hear of this.all$) hear(list); } } const bus: Bus = new Own(); bus.on$((list) => { WRITE; }); bus.send$(FROM);",
  thrown:
    "class Failed { constructor(readonly at$: C) {} } try { throw new Failed(FROM); } catch (error) { if (error instanceof Failed) { const list = error.at$; WRITE; } }",
};

/** Runs a React component, as a server renders it. */
const rendered = (body: string): string => `function Page$() { ${body} return null; } render(<Page$ />);`;

/** Routes through React and Vue, which the run uses as they are. */
export const LIBRARY_ROUTES: Record<string, string> = {
  useCallback: rendered("const change = React.useCallback((list: C) => { WRITE; }, []); change(FROM);"),
  useMemo: rendered("const list = React.useMemo(() => FROM, []); WRITE;"),
  useRef: rendered("const box = React.useRef<C | null>(null); box.current = FROM; const list = box.current; WRITE;"),
  useState: rendered("const [list] = React.useState(FROM); WRITE;"),
  setState: rendered("const [list, set] = React.useState<C>(); if (list) { WRITE; } else set(FROM);"),
  useReducer: rendered(
    "const [count, send] = React.useReducer((old: number, list: C) => { WRITE; return old + 1; }, 0); if (count < 1) send(FROM);",
  ),
  memo: "const Row$ = React.memo(({ at$: list }: { at$: C }) => { WRITE; return null; }); render(<Row$ at$={FROM} />);",
  forwardRef:
    "const Row$ = React.forwardRef<null, { at$: C }>(({ at$: list }, _) => { WRITE; return null; }); render(<Row$ at$={FROM} />);",
  "wrapped-in-a-proxy":
    "const patch = <X extends Function>(own: X) => new Proxy(own, { apply: (target, self, all) => target.apply(self, all) }); const Row$ = patch(({ at$: list }: { at$: C }) => { WRITE; return null; }); render(<Row$ at$={FROM} />);",
  children: "function Row$({ children: list }: { children: C }) { WRITE; return null; } render(<Row$>{FROM}</Row$>);",
  context:
    "const All$ = React.createContext<C | null>(null); function Row$() { const list = React.useContext(All$)!; WRITE; return null; } render(<All$.Provider value={FROM}><Row$ /></All$.Provider>);",
  "spread-props":
    "function Row$({ at$: list }: { at$: C }) { WRITE; return null; } render(<Row$ {...{ at$: FROM }} />);",
  "constrained-prop":
    "function Row$<X extends C>({ at$ }: { at$: X }) { const list: C = at$; WRITE; return null; } render(<Row$ at$={FROM} />);",
  useDeferredValue: rendered("const list = React.useDeferredValue<C | null>(null, FROM)!; WRITE;"),
  "forwarded-ref":
    'const Row$ = React.forwardRef<C, {}>((_, box) => { if (box && typeof box === "object" && box.current) { const list = box.current; WRITE; } return null; }); render(<Row$ ref={{ current: FROM }} />);',
  "element-props":
    "function Row$(_: { at$: C }) { return null; } const made: React.ReactElement<{ at$: C }> = <Row$ at$={FROM} />; const list = made.props.at$; WRITE;",
  shallowRef: "const box = Vue.shallowRef<C>(FROM); const list = box.value; WRITE;",
  shallowReactive: "const list = Vue.shallowReactive({ at$: FROM }).at$; WRITE;",
  computed: "const list = Vue.computed(() => FROM).value; WRITE;",
};
