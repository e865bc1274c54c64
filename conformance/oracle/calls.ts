/**
 * A call that is both JavaScript and TypeScript. `list` is the receiver, `other` has any type,
 * `item` has the type of an element, `items` is a list of those, and INDEX is a small literal.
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
  ...forms("at", "INDEX"),
  ...forms("with", "INDEX, other", "INDEX, item", "INDEX as number, item"),
  ...forms("toSpliced", "INDEX, 1, other"),
  ...forms("flatMap", "() => items"),
];

const STRICT_FORMS: CallForm[] = [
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

/** A call of every method that each profile changes. */
export const FORMS = { default: DEFAULT_FORMS, strict: [...DEFAULT_FORMS, ...STRICT_FORMS] };
