import type { Family } from "./probe.js";
import { COLLECTIONS, LISTS, WEAK_COLLECTIONS } from "./subjects.js";

const { list, readonly, tuple, union } = LISTS;
const PLAIN = { list, readonly };
const MIXED_TUPLE = { "mixed-tuple": "[E, Date]" };
const OBJECTS = ["Todo", "Row", "number[]", "any", "Missing"];

/** `kept` forms store the result as a list of the old element type, which a widened copy is not. */
const copying = (method: string, before: string): Family => ({
  methods: [method],
  receivers: LISTS,
  forms: { bare: `it.METHOD(${before}VALUE)`, kept: `const copy: E[] = it.METHOD(${before}VALUE)` },
});

const CALLBACK_MISTAKES = {
  "too-narrow": "it.METHOD((each: E & { rare: true }) => each.rare)",
  "wrong-index": "it.METHOD((each: E, at: string) => at)",
  "misspelt-read": "it.METHOD((each) => each.titel)",
  "no-callback": "it.METHOD(null! as Date)",
  "writes-to-array": "it.METHOD((each, at, all) => all.push(each))",
  "forgets-return": "it.METHOD((each) => { void each; })",
  right: "it.METHOD((each, at) => each && at)",
  named: "it.METHOD(isPresent)",
  untyped: "it.METHOD(null! as any); it.METHOD(null! as Missing)",
};

const REDUCERS = {
  "no-seed": "const last: E = it.METHOD((held, each) => (flag ? held : each))",
  seeded: "it.METHOD((held, each) => (flag ? held : each), VALUE)",
  "seeded-kept": "const last: E = it.METHOD((held, each) => (flag ? held : each), VALUE)",
  "named-right": "const step = (held: E, each: E) => each; it.METHOD(step, VALUE)",
  "forgets-return": "it.METHOD((held, each) => { void each; }, VALUE)",
  "too-narrow": "it.METHOD((held: E, each: E & { rare: true }) => held, VALUE)",
  "declares-this": "const last: E = it.METHOD(function (this: void, held, each) { return flag ? held : each; }, VALUE)",
  untyped: "const count: number = it.METHOD(null! as any, VALUE)",
  counts: "const count: number = it.METHOD((total) => total + 1, 0)",
};

/** Each relies on the accumulator being a number, and can hand it an element. */
const FALSE_REDUCERS = {
  "false-named": "const step = (held: number, each: E) => (held.toFixed() ? each : 0); it.METHOD(step, 0)",
  "false-annotated": "it.METHOD((held: number, each: E) => (held.toFixed() ? each : 0), 0)",
  "false-half-annotated": "it.METHOD((held: number, each) => (held.toFixed() ? each : 0), 0)",
  "false-inline": "it.METHOD((held, each) => (held.toFixed() ? each : 0), 0)",
  "false-with-this":
    "const step = function (this: void, held: number, each: E) { return held.toFixed() ? each : 0; }; it.METHOD(step, 0)",
  "false-void": "it.METHOD((held) => { held.toFixed(); }, 0)",
};

/** Right and mistaken calls of every method that a profile changes. */
export const PROFILE_FAMILIES: Family[] = [
  { methods: ["includes", "indexOf", "lastIndexOf"], receivers: LISTS, forms: { search: "it.METHOD(VALUE)" } },
  { methods: ["has"], receivers: COLLECTIONS, forms: { search: "it.METHOD(VALUE)" } },
  { methods: ["has"], receivers: WEAK_COLLECTIONS, forms: { search: "it.METHOD(VALUE)" }, elements: OBJECTS },
  copying("concat", ""),
  copying("with", "0, "),
  copying("toSpliced", "0, 1, "),
  {
    methods: ["concat"],
    receivers: PLAIN,
    forms: {
      "in-list": "it.METHOD([VALUE])",
      "in-list-kept": "const copy: E[] = it.METHOD([VALUE])",
      second: "it.METHOD(it, VALUE)",
    },
  },
  {
    methods: ["at"],
    receivers: { ...LISTS, ...MIXED_TUPLE },
    forms: {
      "may-miss": "const found: E | Date | undefined = it.at(0)",
      "literal-index": "const found: E | Date = it.at(-1)",
      "past-end": "const found: E | Date = it.at(5)",
      "any-index": "const found: E | Date = it.at(null! as number)",
      "untyped-index": "const found: E | Date = it.at(null! as any)",
      "unresolved-index": "const found: E | Date = it.at(null! as Missing)",
      "wrong-index": 'it.at("0")',
      "misspelt-read": "it.at(0)?.titel",
    },
  },
  {
    methods: "filter find findLast findIndex findLastIndex some every map flatMap forEach".split(" "),
    receivers: LISTS,
    forms: CALLBACK_MISTAKES,
  },
  {
    methods: ["filter"],
    receivers: LISTS,
    forms: {
      truthy: "const kept: {}[] = it.filter(Boolean)",
      "truthy-same": "const kept: E[] = it.filter(Boolean)",
      "truthy-reduced": "const last: E = it.filter(Boolean).reduce((held, each) => null! as E)",
      "truthy-reduced-wrongly": "it.filter(Boolean).reduce((held, each) => null! as E | Date)",
    },
  },
  {
    methods: ["find", "findLast"],
    receivers: LISTS,
    forms: { truthy: "const kept: {} | undefined = it.METHOD(Boolean)" },
  },
  { methods: ["reduce", "reduceRight"], receivers: { list, readonly, tuple, union }, forms: REDUCERS },
  {
    methods: ["reduce", "reduceRight"],
    receivers: PLAIN,
    forms: FALSE_REDUCERS,
    elements: ["number | null", "unknown"],
  },
  {
    methods: "filter find findLast findIndex some every map flatMap forEach".split(" "),
    receivers: { "two-lists": "E[] | Date[]", "two-tuples": "[E] | readonly [Date, Date]" },
    forms: { right: CALLBACK_MISTAKES.right, "misspelt-read": CALLBACK_MISTAKES["misspelt-read"] },
  },
  {
    methods: ["at", "slice", "toSpliced"],
    receivers: { "two-lists": "E[] | Date[]", "text-or-list": "string | E[] | readonly E[]" },
    forms: { bare: "it.METHOD(1)" },
  },
  {
    methods: ["isArray"],
    receivers: {
      ...LISTS,
      alone: "E",
      "one-or-many": "E | E[]",
      "one-or-readonly": "E | readonly E[]",
      "readonly-with-unresolved": "readonly E[] | Missing",
    },
    forms: {
      reads: "if (Array.isArray(it)) it.map((each) => each)",
      writes: "if (Array.isArray(it)) it.length = 0",
      "misspelt-read": "if (Array.isArray(it)) it[0].titel",
      otherwise: "if (!Array.isArray(it)) { const one: E = it; }",
    },
  },
  {
    methods: ["push", "unshift", "fill"],
    receivers: { list, tuple, subtype: LISTS.subtype, ...MIXED_TUPLE },
    forms: { "in-place": "it.METHOD(VALUE)" },
  },
  { methods: ["splice"], receivers: { list, tuple }, forms: { "in-place": "it.METHOD(0, 1, VALUE)" } },
  { methods: ["copyWithin"], receivers: { ...LISTS, ...MIXED_TUPLE }, forms: { "in-place": "it.METHOD(0, 1)" } },
  {
    methods: ["pop", "shift", "sort", "reverse"],
    receivers: { ...LISTS, ...MIXED_TUPLE },
    forms: { "in-place": "it.METHOD()" },
  },
  {
    methods: ["toReversed", "toSorted"],
    receivers: LISTS,
    forms: { kept: "const copy: E[] = it.METHOD()", "as-pair": "const copy: [E, E] = it.METHOD()" },
  },
  {
    methods: ["flat"],
    receivers: PLAIN,
    forms: { bare: "it.flat(); it.flat(Infinity)", "wrong-depth": 'it.flat("1")' },
  },
  {
    methods: ["from"],
    receivers: { ...LISTS, set: COLLECTIONS.set, alone: "E" },
    forms: {
      kept: "const copy: E[] = Array.from(it)",
      "as-pair": "const copy: [E, E] = Array.from(it)",
      "too-narrow": "Array.from(it, (each: E & { rare: true }) => each)",
    },
  },
  {
    methods: ["new Array", "Array"],
    receivers: { list },
    forms: {
      filled: "it = METHOD(3).fill(VALUE)",
      typed: "it = METHOD<E>(3).fill(VALUE)",
      "misspelt-read": "METHOD(3)[0].titel",
    },
  },
  { methods: ["fill"], receivers: { blank: "undefined[]" }, forms: { bare: "it.fill(0)" }, elements: ["string"] },
  {
    methods: ["new Set"],
    receivers: { set: COLLECTIONS.set },
    forms: {
      fresh: "it = new Set([VALUE])",
      "from-value": "it = new Set(VALUE)",
      empty: "const view: ReadonlySet<E> = new Set(); it = new Set()",
      typed: "it = new Set<E>([VALUE])",
      widened: "const wider: Set<E | Date> = it",
      viewed: "const view: ReadonlySet<E | Date> = it",
    },
  },
  {
    methods: ["union", "intersection", "difference", "symmetricDifference"],
    receivers: { set: COLLECTIONS.set, "readonly-set": COLLECTIONS["readonly-set"] },
    forms: {
      kept: "const result: Set<E | Date> = it.METHOD(new Set<E>())",
      "wrong-result": "const result: Set<RegExp> = it.METHOD(it)",
      "list-for-set": "it.METHOD([...it])",
    },
  },
  {
    methods: ["new Map"],
    receivers: { map: "Map<string, E>" },
    forms: {
      fresh: 'it = new Map([["a", VALUE]])',
      widened: "const wider: Map<string, E | Date> = it",
      viewed: "const view: ReadonlyMap<string, E | Date> = it",
    },
  },
];
