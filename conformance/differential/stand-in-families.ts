// Code that meets a method without calling it on a plain list: overrides, stand-ins, unions with
// other types, and interfaces with generic methods.

import type { Family } from "./probe.js";

const elements = ["Light", "number | null", "Todo", "Shape | undefined", "Item"];
const list = { list: "E[]" };
const VISITING = ["forEach", "map", "filter", "some", "every", "find", "findIndex", "findLast", "findLastIndex"];

const overriding = (method: string, signatures: Record<string, string>): Family => ({
  methods: [method],
  receivers: list,
  elements,
  forms: Object.fromEntries(
    Object.entries(signatures).map(([label, signature]) => [
      `override-${label}`,
      `class Own<T> extends Array<T> { override METHOD${signature} { throw it; } }`,
    ]),
  ),
});

export const STAND_IN_FAMILIES: Family[] = [
  overriding("concat", {
    stock: "(...items: (T | ConcatArray<T>)[]): T[]",
    "real-lists": "(...items: (T | readonly T[])[]): T[]",
  }),
  overriding("fill", { stock: "(value: T, start?: number, end?: number): this" }),
  overriding("sort", { stock: "(compare?: (a: T, b: T) => number): this" }),
  overriding("toSorted", { stock: "(compare?: (a: T, b: T) => number): T[]" }),
  overriding("join", { stock: "(separator?: string): string" }),
  overriding("splice", { stock: "(start: number, count?: number, ...items: T[]): T[]" }),
  overriding("includes", { stock: "(item: T, from?: number): boolean" }),
  overriding("forEach", { stock: "(visit: (value: T, index: number, all: T[]) => void, self?: any): void" }),
  overriding("some", { stock: "(test: (value: T, index: number, all: T[]) => unknown, self?: any): boolean" }),
  overriding("map", { stock: "<U>(step: (value: T, index: number, all: T[]) => U, self?: any): U[]" }),
  {
    methods: ["forEach", "map", "some", "findIndex", "findLastIndex", "sort", "toSorted"],
    receivers: list,
    elements,
    forms: { "stand-in": 'const view: Pick<E[], "METHOD"> = { METHOD: (given) => { throw given; } }' },
  },
  {
    methods: VISITING,
    receivers: { "or-iterator": "E[] | IteratorObject<E>", "or-seq": "E[] | Seq<E>", "or-set": "E[] | Set<E>" },
    elements,
    forms: { "foreign-union": "it.METHOD((each) => { const own: E = each; return flag; })" },
  },
  {
    methods: ["has"],
    receivers: { map: "Map<E, number>", set: "Set<E>" },
    elements,
    forms: {
      "generic-override":
        "interface Own extends Omit<typeof it, never> { has<K extends E>(key: K): boolean } (null! as Own | typeof it).has(null! as E)",
    },
  },
  {
    methods: ["reduce", "reduceRight"],
    receivers: { ...list, readonly: "readonly E[]" },
    elements,
    forms: {
      "folds-right": "const fold: { METHOD<H>(step: (held: H, item: E) => H, seed: H): H } = it",
      "folds-wrong": "const fold: { METHOD<H>(step: (held: H, item: RegExp) => H, seed: H): H } = it",
    },
  },
  {
    methods: ["sort", "toSorted", "forEach"],
    receivers: list,
    elements,
    forms: {
      "picks-right": 'const part: Pick<E[], "METHOD"> = it',
      "picks-wrong": 'const part: Pick<RegExp[], "METHOD"> = it',
      "void-wrong": "const part: { METHOD(given: (left: RegExp) => number): void } = it",
    },
  },
  {
    methods: ["new WeakSet", "new WeakMap"],
    receivers: list,
    elements: ["Todo"],
    forms: {
      "or-set": "new (flag ? WeakSet : Set)<E>()",
      "or-map": "new (flag ? WeakMap : Map)<E, number>()",
    },
  },
];
