import type { Extra } from "../../src/extras.js";
import type { Difference } from "./differences.js";
import { where } from "./labels.js";
import type { Probe } from "./probe.js";

/** A way in which a mode may differ from stock. docs/differences.md describes each. */
export interface Kind {
  name: string;
  verdict: Difference["verdict"];
  /** Strict, or the extras, that have it. Left out for what every mode has. */
  only?: ("strict" | Extra)[];
  covers: (probe: Probe) => boolean;
}

const TUPLES = "tuple, tuple-union, mixed-tuple";
const COPYING = "concat, with, toSpliced";
const REDUCING = "reduce, reduceRight";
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
    covers: where({
      method: COPYING,
      form: "bare, second, in-list",
      relation: "overlaps, unrelated, partial, list, one-or-many, untyped",
    }),
  },
  {
    name: "spread-item",
    verdict: "refuses",
    covers: where({ method: "concat", sort: "list", form: "kept, in-list-kept" }),
  },
  { name: "tuple-slot", verdict: "accepts", covers: where({ method: "at", receiver: TUPLES, form: "literal-index" }) },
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
  { name: "narrow-seed", verdict: "accepts", covers: where({ method: REDUCING, form: "counts" }) },
  {
    name: "false-accumulator",
    verdict: "accepts",
    covers: where({ form: "false-inline, false-half-annotated, false-with-this" }),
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
    covers: where(
      { method: "filter, find, findLast", form: "shape-wrong-element" },
      { method: REDUCING, element: "unknown", form: "shape-wrong-element, value-wrong-element" },
    ),
  },
  {
    name: "erased-method",
    verdict: "accepts",
    only: ["tuples", "fewer-casts"],
    covers: where(
      { method: "map", form: "shape-wrong-result, value-wrong-result" },
      { method: "fill", form: "shape-wrong-item, value-wrong-item" },
    ),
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
    only: ["strict"],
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
    covers: where({ method: "concat", sort: "generic", form: "kept", relation: "fits, one-or-many" }),
  },
  {
    name: "invariant-collection",
    verdict: "refuses",
    only: ["strict", "invariant-collections"],
    covers: where({ form: "widened" }),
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
