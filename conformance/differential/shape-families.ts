// A method that is passed as a value, or matched by shape, is compared with its type parameters erased.
// No call shows what gets through that way. No subject is a RegExp.

import type { Family } from "./probe.js";
import { COLLECTIONS, LISTS, WEAK_COLLECTIONS } from "./subjects.js";

const { list, readonly, tuple } = LISTS;
const PLAIN = { list, readonly, tuple };

/** Each signature as a method of a small interface, and as the type of a variable that is given the method. */
function shapes(methods: string, receivers: Family["receivers"], signatures: Record<string, string>): Family {
  const forms = Object.entries(signatures).flatMap(([label, signature]): [string, string][] => {
    return [
      [`shape-${label}`, `const shaped: { METHOD${signature.replace(/\) => (?!.*\) => )/, "): ")} } = it`],
      [`value-${label}`, `const passed: ${signature} = it.METHOD`],
    ];
  });
  return { methods: methods.split(" "), receivers, forms: Object.fromEntries(forms) };
}

const searches = (result: string): Record<string, string> => ({
  right: `(needle: E) => ${result}`,
  "wrong-needle": `(needle: RegExp) => ${result}`,
  "wrong-result": "(needle: E) => RegExp",
});

const copies = (before: string, item: string): Record<string, string> => ({
  right: `(${before}more: E${item}) => E[]`,
  "wrong-item": `(${before}more: RegExp${item}) => E[]`,
  "wrong-result": `(${before}more: E${item}) => RegExp[]`,
  "both-wrong": `(${before}more: RegExp${item}) => RegExp[]`,
});

const instantiated = (methods: string, given: string): Family => ({
  methods: methods.split(" "),
  receivers: PLAIN,
  forms: { instantiated: `const taken = it.METHOD<${given}>` },
});

export const SHAPE_FAMILIES: Family[] = [
  shapes("includes", PLAIN, searches("boolean")),
  shapes("indexOf lastIndexOf", PLAIN, searches("number")),
  shapes("has delete", COLLECTIONS, searches("boolean")),
  { ...shapes("has delete", WEAK_COLLECTIONS, searches("boolean")), elements: ["Todo", "Row"] },
  shapes("concat", PLAIN, copies("", "[]")),
  shapes("concat", PLAIN, copies("", "")),
  shapes("with", PLAIN, copies("index: number, ", "")),
  shapes("toSpliced", PLAIN, copies("start: number, count: number, ", "")),
  shapes("at", PLAIN, {
    right: "(index: number) => E | undefined",
    "never-misses": "(index: number) => E",
    "wrong-result": "(index: number) => RegExp | undefined",
  }),
  shapes("pop shift", { list }, { right: "() => E | undefined", "wrong-result": "() => RegExp" }),
  shapes("slice reverse sort toReversed toSorted", { list }, { right: "() => E[]", "wrong-result": "() => RegExp[]" }),
  shapes(
    "sort toSorted",
    { list },
    {
      right: "(compare: (a: E, b: E) => number) => E[]",
      "wrong-element": "(compare: (a: RegExp, b: RegExp) => number) => E[]",
    },
  ),
  shapes("push unshift fill", { list }, { right: "(item: E) => unknown", "wrong-item": "(item: RegExp) => unknown" }),
  shapes("filter find findLast findIndex findLastIndex some every map forEach", PLAIN, {
    right: "(visit: (each: E) => boolean) => unknown",
    "wrong-element": "(visit: (each: RegExp) => boolean) => unknown",
  }),
  shapes("map", PLAIN, {
    right: "(visit: (each: E) => Date) => Date[]",
    "wrong-result": "(visit: (each: E) => Date) => RegExp[]",
  }),
  shapes("reduce reduceRight", PLAIN, {
    right: "(step: (held: E, each: E) => E, seed: E) => E",
    "wrong-element": "(step: (held: RegExp, each: RegExp) => RegExp, seed: RegExp) => E",
    "wrong-result": "(step: (held: E, each: E) => E) => RegExp",
  }),
  instantiated("filter find findLast every map flatMap reduce reduceRight", "E"),
  {
    methods: ["from"],
    receivers: { list },
    forms: { instantiated: "const one = Array.from<E>, two = Array.from<E, Date>" },
  },
];
