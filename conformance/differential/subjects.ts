/** How a value stands to the element type of the collection that it is given to. */
export type Relation =
  | "fits"
  /** A supertype, or a union that shares a member with it. */
  | "overlaps"
  | "unrelated"
  /** A fresh literal with every required key, and one that the element lacks. */
  | "misspelt"
  /** A fresh literal that lacks a required key. */
  | "partial"
  | "list"
  | "one-or-many"
  | "untyped";

/** An element type, and values to try with it. `:Type` is a variable of that type; the rest are expressions. */
export interface Subject {
  element: string;
  sort: "primitive" | "nullable" | "object" | "list" | "generic" | "untyped";
  values: Partial<Record<Relation, string[]>>;
}

export const PRELUDE = `// @ts-ignore
import type { Missing } from "a-package-that-is-not-installed";
type Light = "red" | "amber";
interface Named { title: string }
interface Todo extends Named { id: number; done?: boolean; owner?: { name: string; admin?: boolean } }
type Shape = { kind: "dot"; filled?: boolean } | { kind: "line"; length: number };
interface Bag<T> extends Array<T> { label: string }
declare function isPresent<T>(value: T): value is NonNullable<T>;
declare function make<Value>(): Value;
declare function none<Value>(): Value[];
declare function identity<Value>(value: Value): Value;
declare function run<Value>(task: () => Value): Value;
declare function wrap<Args extends unknown[], Result>(task: (...args: Args) => Result): (...args: Args) => Result;
declare function by<Value>(key: (value: Value) => number): (left: Value, right: Value) => number;
declare function lazily<From, To>(source: Iterable<From>, step: (item: From) => To): Generator<To>;
declare function later<Value>(value: Value): Promise<Value>;
interface Seq<Value> { size: number; map<To>(step: (item: Value) => To): Seq<To>; forEach(visit: (item: Value) => void): void }
declare const flag: boolean;`;

/** Every probe is a function with these type parameters. */
export const TYPE_PARAMETERS = "<Item, Sub extends Item, Other, Row extends Named, Key extends string>";

const WRITTEN: Subject[] = [
  {
    element: "Light",
    sort: "primitive",
    values: {
      fits: ['"red"'],
      overlaps: [":string", ':"amber" | "green"', ":Key", ":string | number"],
      unrelated: ['"rde"', "1", "null", ":Todo", ":Row"],
    },
  },
  {
    element: "string",
    sort: "primitive",
    values: { fits: [":Light", ":Key"], overlaps: [":string | number"], unrelated: [":number", ":Promise<string>"] },
  },
  {
    element: "number | null",
    sort: "nullable",
    values: { fits: ["0", "null"], overlaps: [":number | string"], unrelated: ['"0"', "undefined"] },
  },
  {
    element: "Todo",
    sort: "object",
    values: {
      fits: ['{ id: 1, title: "" }', ":Todo & { late: true }", ":{ id: number; title: string }"],
      overlaps: [":Named", ":object"],
      unrelated: [":Date", ":number", '{ id: "1", title: "" }', ":Promise<Todo>"],
      misspelt: [
        '{ id: 1, title: "", dnoe: true }',
        "{ ...(null! as Todo), titel: 2 }",
        '{ id: 1, title: "", owner: { name: "", admni: true } }',
      ],
      partial: ["{ id: 1 }"],
    },
  },
  {
    element: "Shape | undefined",
    sort: "nullable",
    values: {
      fits: ['{ kind: "dot" }'],
      unrelated: ['{ kind: "arc" }'],
      misspelt: ['{ kind: "dot", filed: true }', '{ kind: "line", length: 1, width: 2 }'],
      partial: ['{ kind: "line" }'],
    },
  },
  { element: "number[]", sort: "list", values: { fits: ["[1]"], unrelated: [":number", ":string[]"] } },
  {
    element: "Item",
    sort: "generic",
    values: {
      fits: [":Sub"],
      unrelated: [":number", '"a"', ":Other", ":Todo", ":Key", ":() => Item", ":{ item: Item }"],
    },
  },
  {
    element: "Sub",
    sort: "generic",
    values: { overlaps: [":Item", ":Item | null"], unrelated: [":Other", ":number"] },
  },
  { element: "Item[keyof Item]", sort: "generic", values: { unrelated: [":keyof Item", ":Item"] } },
  {
    element: "Item | null",
    sort: "generic",
    values: { fits: [":Item", "null"], unrelated: [":number", ":Other", ":Item[]"] },
  },
  {
    element: "Row",
    sort: "generic",
    values: { overlaps: [":Named"], unrelated: [":string", ":Other", ":Date"], partial: ['{ title: "" }'] },
  },
  {
    element: "Key",
    sort: "generic",
    values: { overlaps: [":string", '"index"'], unrelated: [":number", ":Row", ":Other"] },
  },
  { element: "keyof Item", sort: "generic", values: { overlaps: [":string"], unrelated: [":Todo", ":Item"] } },
  { element: "any", sort: "untyped", values: { fits: ["1", ":Todo", ":Item"] } },
  { element: "unknown", sort: "untyped", values: { fits: ["1", ":Todo", ":Item"] } },
  { element: "Missing", sort: "untyped", values: { fits: ["1", ":Todo", ":Item"] } },
];

/** Adds the values that can be made from the element type alone. */
function completed({ element, sort, values }: Subject): Subject {
  const derived: Subject["values"] = {
    fits: [`:${element}`, ...(values.fits ?? [])],
    overlaps: [`:${element} | undefined`, ":unknown", ...(values.overlaps ?? [])],
    list: [`:(${element})[]`, `:readonly (${element})[]`],
    "one-or-many": [`:${element} | (${element})[]`],
    untyped: [":any", ":Missing", ":Missing[]"],
  };
  return { element, sort, values: { ...values, ...derived } };
}

export const SUBJECTS: Subject[] = WRITTEN.map(completed);

/** The types of a receiver, with `E` for the element type. */
export const LISTS = {
  list: "E[]",
  readonly: "readonly E[]",
  tuple: "[E, E]",
  subtype: "Bag<E>",
  union: "E[] | readonly E[]",
  "tuple-union": "[E] | [E, E]",
  "with-unresolved": "E[] | Missing",
} as const;

export const COLLECTIONS = {
  set: "Set<E>",
  "readonly-set": "ReadonlySet<E>",
  map: "Map<E, number>",
  "readonly-map": "ReadonlyMap<E, number>",
  "set-or-map": "Set<E> | Map<E, number>",
} as const;

export const WEAK_COLLECTIONS = { "weak-set": "WeakSet<E>", "weak-map": "WeakMap<E, number>" } as const;
