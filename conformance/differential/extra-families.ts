import type { Family } from "./probe.js";
import { COLLECTIONS, LISTS, WEAK_COLLECTIONS } from "./subjects.js";

const { list, readonly, tuple } = LISTS;

const SOURCES = {
  "two-sources": "Set<E> | Date[]",
  "source-or-not": "Set<E> | number",
  "maybe-source": "E[] | undefined",
};

/** Right and mistaken calls of the methods that only an extra changes. */
export const EXTRA_FAMILIES: Family[] = [
  {
    methods: ["delete"],
    receivers: { set: COLLECTIONS.set, map: COLLECTIONS.map },
    forms: { search: "it.delete(VALUE)" },
  },
  {
    methods: ["delete"],
    receivers: WEAK_COLLECTIONS,
    forms: { search: "it.delete(VALUE)" },
    elements: ["Todo", "Row"],
  },
  {
    methods: ["slice"],
    receivers: LISTS,
    forms: {
      kept: "const copy: E[] = it.slice(1)",
      "as-pair": "const copy: [E, E] = it.slice()",
      "too-long": "const copy: [E, E, E] = it.slice(0, 3)",
      "wrong-index": 'it.slice("1")',
    },
  },
  { methods: ["map"], receivers: { list, tuple }, forms: { "as-pair": "const copy: [E, E] = it.map((each) => each)" } },
  {
    methods: ["values", "entries"],
    receivers: { record: "Record<string, E>", interface: "Todo", alone: "E" },
    forms: { bare: "Object.METHOD(it)", "misspelt-read": "Object.METHOD(it).flat()[0].titel" },
  },
  {
    methods: ["fromEntries"],
    receivers: { pairs: "[string, E][]", "known-pairs": '[["a", E], ["b", Date]]', rows: "E[][]", alone: "E" },
    forms: {
      bare: "Object.fromEntries(it)",
      "misspelt-read": "Object.fromEntries(it).a.titel",
      "unknown-key": "Object.fromEntries(it).c",
    },
  },
  {
    methods: ["new Map"],
    receivers: { list },
    forms: { "untyped-read": 'new Map().get("a").titel', "one-argument": "new Map<string>()" },
    elements: ["Todo"],
  },
  {
    methods: ["split"],
    receivers: { text: "string" },
    forms: {
      first: 'const pieces: { 0: string } = it.split(",")',
      "maybe-none": 'const pieces: { 0: string } = it.split(flag ? "," : "")',
      "limit-zero": 'const pieces: { 0: string } = it.split(",", 0)',
      "any-separator": "const pieces: { 0: string } = it.split(VALUE)",
      shrinks: 'it.split(",").pop()',
    },
    elements: ["string"],
  },
  {
    methods: ["groupBy"],
    receivers: { list, readonly },
    forms: {
      first: "const groups: ReadonlyMap<number, { 0: E }> = Map.groupBy(it, () => 1)",
      kept: "const groups: Map<number, E[]> = Map.groupBy(it, (_, at) => at)",
      "too-narrow": "Object.groupBy(it, (each: E & { rare: true }) => 1)",
      "forgets-return": "Object.groupBy(it, () => {})",
    },
  },
  {
    methods: ["Array.from", "new Set"],
    receivers: SOURCES,
    forms: { bare: "METHOD(it)", "one-member": "const copy: Iterable<Date> = METHOD(it)" },
  },
  {
    methods: ["new Float64Array", "Float64Array.from"],
    receivers: { "two-sources": "ArrayLike<number> | Set<number>", "wrong-source": "number | E[]" },
    forms: { bare: "METHOD(it)" },
    elements: ["string", "Todo", "Item", "number | null"],
  },
  {
    methods: ["reduce", "reduceRight"],
    receivers: { "typed-union": "Uint8Array | Float32Array" },
    forms: {
      sums: "const sum: number = it.METHOD((all, each) => all + each, 0)",
      "forgets-return": "it.METHOD((all, each) => { void each; }, 0)",
      "too-narrow": "it.METHOD((all: number, each: 1) => all, 0)",
    },
    elements: ["string"],
  },
  {
    methods: ["flatMap"],
    receivers: { list, readonly, iterator: "IteratorObject<E>" },
    forms: {
      branches: "it.flatMap((each) => (flag ? [new Date()] : [1]))",
      "one-member": "const copy: Iterable<Date> = it.flatMap((each) => (flag ? [new Date()] : [1]))",
    },
  },
  {
    methods: ["filter", "find"],
    receivers: { iterator: "IteratorObject<E>" },
    forms: {
      truthy:
        "const kept: Iterable<{}> | {} | undefined = it.METHOD(Boolean); const all: Iterable<{}> = it.filter(Boolean)",
      "too-narrow": "it.METHOD((each: E & { rare: true }) => each.rare)",
    },
  },
  {
    methods: ["parseInt"],
    receivers: { list },
    forms: {
      parses:
        'parseInt("1", 10); Number.parseInt("1"); const parse: (text: string, radix?: number) => number = parseInt',
      "in-a-callback": "it.map(String).map((text) => Number.parseInt(text, 16))",
      "wrong-argument": "Number.parseInt(it)",
    },
    elements: ["string"],
  },
  { methods: ["fill"], receivers: { list, "mixed-tuple": "[E, Date]" }, forms: { "no-value": "it.fill()" } },
  {
    methods: ["sort", "toSorted"],
    receivers: { ...LISTS, "mixed-tuple": "[E, Date]" },
    forms: {
      compares: 'it.METHOD((a, b) => ("kind" in a && "kind" in b ? 1 : 0))',
      kept: "const copy: (E | Date)[] = it.METHOD((a, b) => (a === b ? 0 : 1))",
      "still-missing": "const copy: {}[] = it.METHOD(() => 0)",
      "wrong-result": "it.METHOD((a, b) => a === b)",
    },
  },
  {
    methods: "map forEach filter find findLast findIndex findLastIndex some every".split(" "),
    receivers: { list, readonly: LISTS.readonly, "two-lists": "E[] | Date[]" },
    forms: {
      "reads-this": "it.METHOD(function (each) { return this.rate; }, { rate: 1 })",
      "misspelt-this": "it.METHOD(function (each) { return this.rtae; }, { rate: 1 })",
      "no-this": "it.METHOD(function (each) { return this.rate; })",
      "bound-right":
        "it.METHOD((each, at, all) => all[at] === each, null); it.METHOD(isPresent, it); it.METHOD(null! as any, 1)",
      "bound-forgets-return": "it.METHOD(function (each) { void each; }, {})",
    },
    elements: ["string", "Todo", "Item", "any"],
  },
  {
    methods: ["new WeakSet"],
    receivers: { "maybe-iterable": "Iterable<E> | undefined" },
    forms: {
      maybe: "new WeakSet(it)",
      "wrong-result": "const marks: WeakSet<RegExp> = new WeakSet(it)",
      primitive: "new WeakSet(null! as Set<string> | undefined)",
    },
    elements: ["Todo", "Row"],
  },
  {
    methods: ["new Map"],
    receivers: { alone: "E" },
    forms: {
      "mixed-entries": 'new Map([["a", it], ["b", /b/]])',
      "mixed-kept": 'const kept: Map<string, E> = new Map([["a", it], ["b", /b/]])',
      "short-entry": 'new Map([["a", it], ["b"]])',
    },
  },
];
