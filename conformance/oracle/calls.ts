import type { Extra } from "../../src/extras.js";

/**
 * A call that is both JavaScript and TypeScript. `list` is the receiver, `other` has any type,
 * `item` has the type of an element, `items` is a list of those, ELEMENT is their type, and INDEX is a small literal.
 * Inside a callback, `seen(name)` records a parameter, whose every value must fit its type.
 */
export interface CallForm {
  method: string;
  text: string;
  /** The variable that a type guard narrows. */
  narrows?: "list" | "other";
  /** Whether the receiver must still fit its type afterwards. */
  mutates?: boolean;
}

const forms = (method: string, ...argumentLists: string[]): CallForm[] =>
  argumentLists.map((list) => ({ method, text: `list.${method}(${list})` }));

const mutating = (method: string, list = ""): CallForm => ({ ...forms(method, list)[0]!, mutates: true });

const DEFAULT_FORMS: CallForm[] = [
  ...forms("concat", "other", "item", "items", "...items", "item, other", "items, item"),
  { method: "concat", text: "[].concat(other, item)" },
  ...["includes", "indexOf", "lastIndexOf"].flatMap((method) => forms(method, "other")),
  { method: "has", text: "new Set(list).has(other)" },
  ...["filter", "find", "findLast"].flatMap((method) => forms(method, "Boolean")),
  { method: "every", text: "list.every(isPresent)", narrows: "list" },
  { method: "isArray", text: "Array.isArray(other)", narrows: "other" },
  ...["reduce", "reduceRight"].flatMap((method) =>
    forms(
      method,
      "(_, each) => each, item",
      "(all, each) => each ?? all, 0",
      "(all) => all, other",
      '(all, each) => each || all, "a"',
    ),
  ),
  ...["reduce", "reduceRight"].flatMap((method) =>
    forms(method, "(all, each) => (seen(all), seen(each), all), other", "(all) => (seen(all), 1), 0"),
  ),
  ...["reduce", "reduceRight"].map((method) => ({
    method,
    text: `list.${method}((all: number, each: ELEMENT) => (seen(all), each), 0)`,
  })),
  ...["filter", "find", "findLast", "every", "flatMap"].flatMap((method) =>
    forms(method, "(each, at, all) => (seen(each), seen(all), at)"),
  ),
  ...forms("at", "INDEX"),
  ...forms("with", "INDEX, other", "INDEX, item", "INDEX as number, item"),
  ...forms("toSpliced", "INDEX, 1, other"),
  ...forms("flatMap", "() => items"),
];

const STRICT_FORMS: CallForm[] = [
  ...forms("map", "(each, _, all) => (seen(each), seen(all))"),
  { method: "fill", text: "Array.from({ length: 2 }).fill(other)" },
  ...forms("map", "() => other", "(each) => each"),
  ...forms("flatMap", "(each) => each", "() => other"),
  ...forms("flat", "Infinity", "INDEX as number"),
  ...["toReversed", "toSorted"].flatMap((method) => forms(method, "")),
  ...["some", "findIndex", "findLastIndex", "forEach"].flatMap((method) => forms(method, "(each) => each")),
  { method: "from", text: "Array.from(list)" },
  { method: "from", text: "Array.from({ length: 2 })" },
  { method: "fill", text: "new Array(2).fill(other)" },
  { method: "fill", text: "Array(2).fill(other, 1)" },
  ...["pop", "shift", "sort", "reverse"].map((method) => mutating(method)),
  ...["push", "unshift", "fill"].map((method) => mutating(method, "item")),
  mutating("splice", "INDEX, 1"),
  mutating("splice", "INDEX, 0, item"),
  mutating("copyWithin", "0, 1"),
];

const call = (method: string, text: string): CallForm => ({ method, text });

const TYPED_UNION = "(INDEX > 0 ? Uint8Array.of(1) : Float32Array.of(2))";

const COMPARATOR = "(left, right) => (seen(left), seen(right), 0)";

const EXTRA_FORMS: Record<Extra, CallForm[]> = {
  "no-any": [
    ...STRICT_FORMS.filter(({ method, mutates }) => method === "fill" && !mutates),
    { method: "isArray", text: "Array.isArray(other)", narrows: "other" },
    ...["values", "entries"].flatMap((method) => [
      call(method, `Object.${method}(list)`),
      call(method, `Object.${method}({ item, other })`),
    ]),
    call("fromEntries", 'Object.fromEntries([["a", item], ["b", other]])'),
    ...["reduce", "reduceRight"].map((method) =>
      call(method, `[...list.${method}((all, each) => all.set(each, other), new Map())]`),
    ),
  ],
  tuples: [
    ...STRICT_FORMS.filter(({ method }) => ["map", "toReversed", "toSorted"].includes(method)),
    ...forms("with", "INDEX, other", "INDEX, item"),
    ...forms("slice", "", "INDEX", "1, INDEX", "INDEX, 2", "INDEX, -1", "INDEX as number"),
    ...forms("toSpliced", "INDEX", "INDEX, 1", "1, INDEX, other", "INDEX, 2, item, other"),
    call("from", "Array.from(list)"),
    call("fromEntries", 'Object.fromEntries([["a", item], ["b", other], ["a", other]])'),
  ],
  "non-empty": [
    ...['",", INDEX', '""', '","', '"", 1'].flatMap((given) =>
      ['""', '"a,b"'].map((text) => call("split", `${text}.split(${given})`)),
    ),
    call("groupBy", "Object.groupBy(list, (_, at) => (at > 0 ? 'later' : 'first'))"),
  ],
  "invariant-collections": [call("new()", "[...new Set(list)]"), call("new()", "[...new Map([[item, other]])]")],
  "fewer-casts": [
    call("from", "Array.from(INDEX > 0 ? list : new Set([other]))"),
    call("new()", "[...new Set(INDEX > 0 ? list : new Set([other]))]"),
    ...forms(
      "flatMap",
      "(_, at) => (at > 0 ? [item] : [other])",
      "(_, at) => (at > 1 ? [item] : at > 0 ? [other] : null)",
    ),
    call("delete", "new Set(list).delete(other)"),
    ...["reduce", "reduceRight"].map((method) =>
      call(method, `${TYPED_UNION}.${method}((all, each) => (seen(all), each), 0)`),
    ),
    call("findLast", `${TYPED_UNION}.findLast((each) => (seen(each), each > 1))`),
    call("find", "list.values().find(Boolean)"),
    call("filter", "list.values().filter(Boolean).toArray()"),
    mutating("fill"),
    mutating("sort", COMPARATOR),
    ...forms("toSorted", COMPARATOR),
    ...["forEach", "map", "filter", "some", "every", "find", "findIndex", "findLast", "findLastIndex"].flatMap(
      (method) =>
        forms(
          method,
          "function (each) { const { held } = this; return seen(held), seen(each), each; }, { held: other }",
        ),
    ),
  ],
};

/** The false type that no declaration can close: see "A false accumulator" in docs/limits.md. */
export const KNOWN_HOLE = forms("reduce", "(all, each) => (seen(all), each), item");

/** A call of every method that each profile or extra changes. */
export const FORMS = { default: DEFAULT_FORMS, strict: [...DEFAULT_FORMS, ...STRICT_FORMS], ...EXTRA_FORMS };
