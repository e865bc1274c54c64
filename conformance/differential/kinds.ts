import type { AnyExtra } from "../../src/extras.js";
import type { Difference } from "./differences.js";
import { where } from "./labels.js";
import type { Probe } from "./probe.js";

/** A way in which a mode may differ from stock. docs/limits.md describes each. */
export interface Kind {
  name: string;
  verdict: Difference["verdict"];
  /** Strict, or the extras, that have it. Left out for what every mode has. */
  only?: ("strict" | AnyExtra)[];
  covers: (probe: Probe) => boolean;
}

const TUPLES = "tuple, tuple-union, mixed-tuple";
const COPYING = "concat, with, toSpliced";
const REDUCING = "reduce, reduceRight";
const SEEDED_COLLECTIONS = "context-into-list, context-into-set, context-into-map";
const INFERRED = "inferred, reassigned, mistaken";
const PASSED_ON = "passed-through, returned, awaited, after-comma, alternative, satisfying";
const GENERIC_CALLS = `made, made-item, empty, conditional, wrapped, generator, ${PASSED_ON}`;
const ITEMS =
  "context-item, context-item-then-item, context-item-then-list, context-list-then-item, context-spread-then-item";
const READ_ONLY = "readonly, union, one-or-readonly";

export const KINDS: Kind[] = [
  {
    name: "wider-needle",
    verdict: "accepts",
    covers: where({ method: "includes, indexOf, lastIndexOf, has", relation: "overlaps" }),
  },
  {
    name: "widening-copy",
    verdict: "accepts",
    covers: where(
      {
        method: COPYING,
        form: "bare, second, in-list",
        relation: "overlaps, unrelated, partial, list, one-or-many, untyped",
      },
      { method: "concat", form: ITEMS, use: "reassigned" },
    ),
  },
  {
    name: "spread-item",
    verdict: "refuses",
    covers: where({ method: "concat", sort: "list", form: `kept, in-list-kept, ${ITEMS}` }),
  },
  {
    name: "generic-item-then-list",
    verdict: "refuses",
    covers: where({
      form: "context-item-then-list",
      element: "Item",
      argument: "made-item",
      use: "inferred, reassigned",
    }),
  },
  { name: "tuple-slot", verdict: "accepts", covers: where({ method: "at", receiver: TUPLES, form: "literal-index" }) },
  {
    name: "narrower-result",
    verdict: "refuses",
    covers: where(
      { method: "at", receiver: "tuple", use: "reassigned" },
      { form: "context-seeded-held", element: "number | null, number | undefined, unknown", use: "reassigned" },
    ),
  },
  { name: "generic-has", verdict: "refuses", covers: where({ form: "generic-override", element: "Todo" }) },
  { name: "real-list-override", verdict: "accepts", covers: where({ form: "override-real-lists" }) },
  {
    name: "search-as-value",
    verdict: "accepts",
    covers: where({ method: "includes, indexOf, lastIndexOf, has", form: "shape-wrong-needle, value-wrong-needle" }),
  },
  {
    name: "truthy-element",
    verdict: "accepts",
    covers: (probe) => probe.form === "truthy" && probe.receiver !== "iterator",
  },
  {
    name: "truthy-result",
    verdict: "refuses",
    covers: where(
      { form: "truthy-reduced", element: "number | null, Shape | undefined, Item | null, unknown" },
      { form: "truthy-reduced-wrongly", element: "unknown" },
    ),
  },
  {
    name: "narrow-seed",
    verdict: "accepts",
    covers: where({ method: REDUCING, form: "counts" }, { form: SEEDED_COLLECTIONS, element: "unknown" }),
  },
  {
    name: "false-accumulator",
    verdict: "accepts",
    covers: where({ form: "false-inline, false-half-annotated" }),
  },
  {
    name: "reducer-returns-nothing",
    verdict: "refuses",
    covers: where({ method: REDUCING, form: "forgets-return", element: "unknown, Shape | undefined" }),
  },
  {
    name: "untyped-reducer",
    verdict: "refuses",
    covers: where({ method: REDUCING, form: "untyped", receiver: TUPLES, element: "Missing" }),
  },
  {
    name: "read-only-split",
    verdict: "accepts",
    covers: where({ method: "isArray", receiver: "one-or-readonly", form: "otherwise" }),
  },
  {
    name: "stays-read-only",
    verdict: "refuses",
    covers: where(
      { method: "isArray", receiver: READ_ONLY, form: "writes, misspelt-read" },
      { method: "flatMap", receiver: READ_ONLY, form: "writes-to-array" },
    ),
  },
  {
    name: "loose-shape",
    verdict: "accepts",
    covers: where({ method: "filter, find, findLast", form: "shape-wrong-element" }),
  },
  {
    name: "erased-method",
    verdict: "accepts",
    only: ["tuples", "fewer-casts"],
    covers: where({ method: "map", form: "shape-wrong-result, value-wrong-result" }),
  },
  {
    name: "untyped-this",
    verdict: "accepts",
    only: ["fewer-casts"],
    covers: where({ method: "map, forEach", form: "misspelt-this" }),
  },
  {
    name: "unknown-for-any",
    verdict: "refuses",
    only: ["strict", "no-any"],
    covers: where(
      { method: "isArray, values, entries, fromEntries, new Array, Array", form: "misspelt-read" },
      { method: "new Array, Array", form: "filled" },
      { method: "new Map", form: "untyped-read" },
      { method: REDUCING, form: "untyped", element: "any" },
      { form: "context-blank, context-length, context-into-map", use: INFERRED },
      { method: "fill", form: "context-item, context-typed-blank", sort: "untyped" },
      { method: REDUCING, element: "any", use: "mistaken" },
    ),
  },
  {
    name: "tuple-shape",
    verdict: "accepts",
    only: ["strict", "tuples"],
    covers: where({ receiver: "tuple", form: "as-pair" }),
  },
  {
    name: "known-keys",
    verdict: "refuses",
    only: ["tuples", "no-any"],
    covers: where({ method: "fromEntries", receiver: "known-pairs", form: "unknown-key, misspelt-read" }),
  },
  {
    name: "union-receiver",
    verdict: "accepts",
    only: ["strict"],
    covers: where({ method: REDUCING, receiver: "union" }),
  },
  { name: "blank-list", verdict: "accepts", only: ["strict"], covers: where({ receiver: "blank" }) },
  { name: "read-only-callback", verdict: "refuses", only: ["strict"], covers: where({ form: "writes-to-array" }) },
  {
    name: "read-only-tuple-callback",
    verdict: "refuses",
    only: ["tuples"],
    covers: where({ method: "map", receiver: TUPLES, form: "writes-to-array" }),
  },
  {
    name: "predicate-returns-nothing",
    verdict: "refuses",
    only: ["strict", "pitfalls"],
    covers: where({
      method: "filter, find, findLast, findIndex, findLastIndex, some, every",
      form: "forgets-return, bound-forgets-return",
    }),
  },
  {
    name: "tuple-in-place",
    verdict: "refuses",
    only: ["strict"],
    covers: where({ receiver: TUPLES, form: "in-place" }, { receiver: "mixed-tuple", method: "sort" }),
  },
  {
    name: "generic-item",
    verdict: "refuses",
    only: ["strict"],
    covers: where(
      { method: "concat", sort: "generic", form: "kept", relation: "fits, one-or-many" },
      { method: "concat", sort: "generic", form: ITEMS },
    ),
  },
  {
    name: "invariant-collection",
    verdict: "refuses",
    only: ["strict", "invariant-collections"],
    covers: where(
      { form: "widened" },
      { element: "Set<string>", use: "reassigned" },
      { method: "new WeakMap", argument: "set", element: "Shape" },
      { method: "new Set, new Map, new WeakMap", form: "context-source", use: INFERRED },
      { form: "context-set, context-to-unknown, context-into-set, context-this-in-map", use: INFERRED },
    ),
  },
  {
    name: "split-result",
    verdict: "refuses",
    only: ["non-empty"],
    covers: where({ method: "split", use: "reassigned" }),
  },
  {
    name: "tuple-result",
    verdict: "refuses",
    only: ["strict", "tuples"],
    covers: where(
      { method: "map, with, slice, toSpliced", receiver: "tuple", use: "reassigned" },
      { method: "from", form: "context-source", use: "reassigned" },
    ),
  },
  {
    name: "result-context",
    verdict: "accepts",
    only: ["strict", "no-any"],
    covers: where(
      { form: `${SEEDED_COLLECTIONS}, context-blank`, use: "annotated, reassigned" },
      { form: "context-seeded, context-seeded-held", element: "Shape", use: "reassigned" },
      { method: "flatMap, new Array, fromEntries", argument: GENERIC_CALLS },
    ),
  },
  {
    name: "lost-context",
    verdict: "refuses",
    only: ["strict", "no-any", "tuples", "non-empty", "fewer-casts"],
    covers: where(
      { method: "slice, with, toSpliced, flat, split", argument: `made, conditional, ${PASSED_ON}` },
      { method: "from, fromEntries, new Array, new Set, new Map, flatMap", argument: GENERIC_CALLS },
      { method: "from", form: "context-source", element: "(count: number) => string, Promise<void>" },
      { form: "context-seeded, context-seeded-held", argument: PASSED_ON, use: "inferred" },
      { form: "context-predicate", argument: "made" },
      { form: "context-blank", element: "Item", argument: "made, conditional" },
      { form: "context-blank", argument: "awaited" },
      { method: "new Array", form: "context-mixed", element: "Promise<void>" },
      { method: "fill", form: "context-item, context-typed-blank", argument: `made, ${PASSED_ON}` },
      { form: "context-seeded", receiver: "tuple", element: "number | undefined", argument: "wrapped" },
      { form: "context-this-in-map", argument: "made, conditional" },
    ),
  },
  {
    name: "other-context",
    verdict: "accepts",
    only: ["fewer-casts", "tuples"],
    covers: where(
      { form: "context-this-in-map", argument: "made, conditional" },
      { method: "fromEntries", argument: "empty, generator" },
    ),
  },
  {
    name: "unlike-overloads",
    verdict: "refuses",
    only: ["strict", "tuples", "fewer-casts", "pitfalls"],
    covers: where(
      { form: "stand-in", method: "map, toSorted, some, findIndex, findLastIndex" },
      { form: "foreign-union", method: "map, filter, find" },
    ),
  },
  {
    name: "generic-array-test",
    verdict: "accepts",
    only: ["no-any"],
    covers: where({ method: "isArray", receiver: "one-or-readonly", form: "otherwise" }),
  },
  {
    name: "generic-stays-read-only",
    verdict: "refuses",
    only: ["no-any"],
    covers: where({ method: "isArray", receiver: "one-or-readonly", form: "writes" }),
  },
  {
    name: "pitfall",
    verdict: "refuses",
    only: ["pitfalls"],
    covers: where(
      { method: "fill", sort: "list" },
      { method: "fill", element: "Set<string>" },
      { method: "fill", sort: "untyped", relation: "list" },
      { method: "fill, Array, new Array", value: ":Missing[], :Item[]" },
      { form: "filled, typed", method: "Array, new Array", relation: "list" },
      { form: "filled, typed", method: "Array, new Array", sort: "list" },
      { method: "join", element: "Shape, Set<string>, Promise<void>" },
      {
        method: "sort, toSorted",
        form: "in-place, kept, as-pair",
        element: "number | null, Todo, Shape | undefined, number[]",
      },
      { method: "sort", receiver: "mixed-tuple" },
    ),
  },
  {
    name: "first-element",
    verdict: "accepts",
    only: ["non-empty"],
    covers: where({ form: "first" }, { form: "any-separator", relation: "fits" }),
  },
  {
    name: "harmless-call",
    verdict: "accepts",
    only: ["fewer-casts"],
    covers: where(
      { method: "delete", relation: "overlaps" },
      { receiver: "two-sources", form: "bare" },
      { receiver: "typed-union", form: "sums" },
      { form: "branches, mixed-entries, reads-this" },
      { method: "new WeakSet", form: "maybe" },
      { method: "sort, toSorted", form: "compares", element: "Shape | undefined" },
      { receiver: "iterator", form: "truthy" },
      { receiver: "list", form: "no-value", element: "any, unknown, Missing, Shape | undefined" },
    ),
  },
];

export function kindOf({ probe, mode, verdict }: Difference, scope?: "extras alone"): Kind | undefined {
  const has = (name: string): boolean => mode.extras.includes(name) || (!scope && mode.variant === name);
  return KINDS.find((kind) => kind.verdict === verdict && (kind.only?.some(has) ?? !scope) && kind.covers(probe));
}
