// A generic call inside an argument is resolved once, in the context of the first overload that is
// tried. So an overload that never takes a call can still break it, and only such arguments show that.

import type { Probe } from "./probe.js";
import { type Subject, TYPE_PARAMETERS } from "./subjects.js";

/** Element types that a context matters to, each with an expression that needs one. */
const ELEMENTS: [element: string, sort: Subject["sort"], literal: string][] = [
  ["Light", "primitive", '"red"'],
  ["number | null", "nullable", "0"],
  ["number | undefined", "nullable", "0"],
  ["Shape", "object", '({ kind: "dot" })'],
  ["(count: number) => string", "object", "((count) => count.toFixed())"],
  ["Set<string>", "object", "new Set()"],
  ["Promise<void>", "object", "new Promise((start) => start())"],
  ["[string, number]", "list", '["a", 1]'],
  ["Light[]", "list", '["red"]'],
  ["Item", "generic", "(null! as Item)"],
  ["any", "untyped", "1"],
  ["unknown", "untyped", "1"],
];

/** Ways to write the expression `X` so that it takes its type from where it stands. */
const WRAPPED = {
  plain: "X",
  made: "make()",
  "passed-through": "identity(X)",
  returned: "run(() => X)",
  conditional: "flag ? X : make()",
  awaited: "await later(X)",
  "after-comma": "(make(), identity(X))",
  satisfying: "identity((X) satisfies E)",
  alternative: "(run(() => undefined) || identity(X))",
};

const LISTED = {
  plain: "[X]",
  made: "make()",
  "made-item": "[make()]",
  empty: "none()",
  "passed-through": "identity([X])",
  returned: "run(() => [X])",
  conditional: "flag ? [X] : []",
  mapped: "[1].map(() => X)",
  awaited: "await later([X])",
  "after-comma": "(make(), identity([X]))",
  alternative: "(run(() => undefined) || identity([X]))",
};

const ITERATED = {
  ...LISTED,
  "empty-set": "new Set()",
  set: "new Set([X])",
  generator: "(function* () { yield X; })()",
  lazy: "lazily([1], () => X)",
  "mapped-iterator": "[1].values().map(() => X)",
};

const SLOTS: Record<string, Record<string, string>> = {
  value: WRAPPED,
  list: LISTED,
  iterable: ITERATED,
  callback: { ...WRAPPED, wrapped: "wrap(X)", conditional: "flag ? X : X" },
};

const LIST = { list: "E[]" };
const LISTS = { ...LIST, readonly: "readonly E[]", tuple: "[E, E]" };
const SETS = { set: "Set<E>", "readonly-set": "ReadonlySet<E>" };
const KEYED = { set: "Set<E>", map: "Map<E, number>" };
const NONE = { none: "undefined" };

/** In `call`, `«slot X»` marks an argument, and `L` is the element's literal. Each argument is varied in turn. */
type Signature = [methods: string, receivers: Record<string, string>, shape: string, call: string, result: string];

const SIGNATURES: Signature[] = [
  ["includes", LISTS, "search", "it.METHOD(«value L», «value 0»)", "boolean"],
  ["indexOf lastIndexOf", LIST, "search", "it.METHOD(«value L»)", "number"],
  ["has delete", KEYED, "search", "it.METHOD(«value L»)", "boolean"],
  ["at", LISTS, "index", "it.at(«value 0»)", "E | undefined"],
  ["slice", LISTS, "bounds", "it.slice(«value 0», «value 1»)", "E[]"],
  ["concat", LISTS, "item", "it.concat(«value L»)", "E[]"],
  ["concat", LISTS, "list", "it.concat(«list L»)", "E[]"],
  ["concat", LIST, "two-lists", "it.concat(it, «list L»)", "E[]"],
  ["concat", LISTS, "item-then-item", "it.concat(null! as E, «value L»)", "E[]"],
  ["concat", LIST, "item-then-list", "it.concat(null! as E, «list L»)", "E[]"],
  ["concat", LIST, "list-then-item", "it.concat(«list L», «value L»)", "E[]"],
  ["concat", LIST, "spread-then-item", "it.concat(...it, «value L»)", "E[]"],
  ["push unshift", LIST, "mixed", "it.METHOD(null! as E, ...it, «value L»)", "number"],
  ["splice toSpliced", LIST, "mixed", "it.METHOD(0, 1, null! as E, «value L», ...it)", "E[]"],
  ["of", NONE, "mixed", "Array.of(null! as E, «value L»)", "E[]"],
  ["new Array", NONE, "mixed", "new Array(null! as E, «value L»)", "E[]"],
  ["with", LISTS, "item", "it.with(«value 0», «value L»)", "E[]"],
  ["toSpliced", LISTS, "item", "it.toSpliced(«value 0», «value 1», «value L»)", "E[]"],
  ["splice", LIST, "item", "it.splice(«value 0», «value 1», «value L»)", "E[]"],
  ["splice toSpliced", LIST, "removal", "it.METHOD(«value 0», «value 1»)", "E[]"],
  ["push unshift", LIST, "item", "it.METHOD(«value L»)", "number"],
  ["copyWithin", LIST, "bounds", "it.copyWithin(«value 0», «value 1»)", "E[]"],
  ["join", LIST, "separator", 'it.join(«value ","»)', "string"],
  ["fill", LIST, "item", "it.fill(«value L»)", "E[]"],
  ["fill", NONE, "blank", "Array(3).fill(«value L»)", "E[]"],
  ["fill", NONE, "typed-blank", "new Array<E>(3).fill(«value L»)", "E[]"],
  ["flat", { nested: "E[][]" }, "depth", "it.flat(«value 1»)", "E[]"],
  ["sort toSorted", LIST, "comparator", "it.METHOD(«callback ((a, b) => (a === b ? 0 : 1))»)", "E[]"],
  ["sort toSorted", LIST, "keyed", "it.METHOD(by(«callback ((each) => (each ? 0 : 1))»))", "E[]"],
  ["filter", LISTS, "predicate", "it.filter(«callback ((each) => each === it[0])»)", "E[]"],
  ["filter", LIST, "this", "it.filter(«callback ((each) => each === it[0])», «value L»)", "E[]"],
  ["find findLast", LIST, "predicate", "it.METHOD(«callback ((each) => each === it[0])»)", "E | undefined"],
  ["some every", LIST, "predicate", "it.METHOD(«callback ((each) => each === it[0])»)", "boolean"],
  ["some every", LIST, "this", "it.METHOD(«callback ((each) => each === it[0])», «value L»)", "boolean"],
  ["findIndex findLastIndex", LIST, "predicate", "it.METHOD(«callback ((each) => each === it[0])»)", "number"],
  ["forEach", LIST, "this", "it.forEach(«callback ((each) => { const own: E = each; })», «value L»)", "void"],
  ["map", LISTS, "step", "it.map(«callback ((each) => each)»)", "E[]"],
  ["map", LISTS, "result", "it.map(() => «value L»)", "E[]"],
  ["map", LISTS, "this", "it.map((each) => «value L», it)", "E[]"],
  ["map", LIST, "this-in-map", "new Map(it.map((each) => [each, «value 1»], it))", "Map<E, number>"],
  ["flatMap", LIST, "result", "it.flatMap(«callback ((each) => [each])»)", "E[]"],
  ["flatMap", LIST, "list", "it.flatMap(() => «list L»)", "E[]"],
  ["reduce reduceRight", LIST, "unseeded", "it.METHOD(«callback ((held, each) => (flag ? held : each))»)", "E"],
  ["reduce reduceRight", LISTS, "seeded", "it.METHOD(«callback ((held, each) => each)», «value L»)", "E"],
  ["reduce", LIST, "seeded-held", "it.reduce(«callback ((held) => held)», «value L»)", "E"],
  ["reduce", LIST, "into-list", "it.reduce((all, each) => [...all, each], «list L»)", "E[]"],
  ["reduce", LIST, "into-set", "it.reduce((all, each) => all.add(each), «value new Set()»)", "Set<E>"],
  ["reduce", LIST, "into-map", "it.reduce((all, each) => all.set(each, 1), «value new Map()»)", "Map<E, number>"],
  ["reduce", LIST, "counted", "it.reduce<number>(«callback ((total) => total + 1)», «value 0»)", "number"],
  ["filter", { iterator: "IteratorObject<E>" }, "predicate", "[...it.filter(«callback ((each) => !each)»)]", "E[]"],
  ["flatMap", { iterator: "IteratorObject<E>" }, "list", "[...it.flatMap(() => «iterable L»)]", "E[]"],
  ["union symmetricDifference", SETS, "set", "it.METHOD(«value new Set([L])»)", "Set<E>"],
  ["intersection difference", SETS, "set", "it.METHOD(«value new Set([L])»)", "Set<E>"],
  ["difference", SETS, "to-unknown", "it.difference(«value it»)", "Set<unknown>"],
  ["from", NONE, "source", "Array.from(«iterable L»)", "E[]"],
  ["from", NONE, "mapper", "Array.from({ length: 3 }, () => «value L»)", "E[]"],
  ["from", NONE, "source-and-mapper", "Array.from(«iterable (null! as E)», «callback ((each) => each)»)", "E[]"],
  ["isArray", NONE, "test", "Array.isArray(«value L»)", "boolean"],
  ["new Array", NONE, "items", "new Array(«value L», «value L»)", "E[]"],
  ["new Array", NONE, "length", "new Array(«value 3»)", "E[]"],
  ["new Set", NONE, "source", "new Set(«iterable L»)", "Set<E>"],
  ["new Set", NONE, "type-arguments", "new Set<E>(«iterable L»)", "Set<E>"],
  ["new Set", NONE, "super", "new (class extends Set<E> { constructor() { super(«iterable L»); } })()", "Set<E>"],
  ["new Map", NONE, "source", "new Map(«iterable [1, L]»)", "Map<number, E>"],
  ["new Map", NONE, "type-arguments", "new Map<number, E>(«iterable [1, L]»)", "Map<number, E>"],
  [
    "new Map",
    NONE,
    "super",
    "new (class extends Map<number, E> { constructor() { super(«iterable [1, L]»); } })()",
    "Map<number, E>",
  ],
  ["new WeakMap", NONE, "source", "new WeakMap(«iterable [new Date(), L]»)", "WeakMap<Date, E>"],
  ["new WeakSet", NONE, "source", "new WeakSet(«iterable new Date()»)", "WeakSet<Date>"],
  ["fromEntries", NONE, "source", "Object.fromEntries(«iterable [String(1), L]»)", "Record<string, E>"],
  ["values", NONE, "record", "Object.values(«value ({ one: L })»)", "E[]"],
  ["entries", NONE, "record", "Object.entries(«value ({ one: L })»)", "[string, E][]"],
  ["split", NONE, "separator", '"a,b".split(«value ","»)', "string[]"],
];

/** What is done with the result. The last two show an inferred type that became narrower, or `any`. */
const RESULTS = {
  annotated: "const result: R = CALL",
  inferred: "const result = CALL; const kept: R = result",
  reassigned: "let result = CALL; result = null! as R",
  mistaken: "const result = CALL; const wrong: RegExp[] = result",
};

const ARGUMENT = /«(\w+) ([^»]*)»/g;

/** The call with one argument written in each of its ways, and the others plain. */
function callsOf(call: string): { argument: string; text: string }[] {
  return [...call.matchAll(ARGUMENT)].flatMap((varied, position) =>
    Object.keys(SLOTS[varied[1]!]!)
      .filter((way) => way !== "plain" || position === 0)
      .filter((way) => way !== "satisfying" || varied[2] === "L")
      .map((argument) => ({
        argument,
        text: call.replace(ARGUMENT, (_, slot: string, expression: string, at: number) =>
          SLOTS[slot]![at === varied.index ? argument : "plain"]!.replaceAll("X", expression),
        ),
      })),
  );
}

function probesOfSignature([methods, receivers, shape, call, result]: Signature): Probe[] {
  const probes: Probe[] = [];
  for (const method of methods.startsWith("new ") ? [methods] : methods.split(" ")) {
    for (const [receiver, type] of Object.entries(receivers)) {
      for (const { argument, text } of callsOf(call.replaceAll("METHOD", method))) {
        for (const [use, statement] of Object.entries(RESULTS)) {
          const body = statement.replace(/\bR\b/, result).replace("CALL", text);
          for (const [element, sort, literal] of ELEMENTS) {
            const code = `async ${TYPE_PARAMETERS}(it: ${type}) => { ${body}; };`
              .replace(/\bL\b/g, literal)
              .replace(/\bE\b/g, `(${element})`);
            probes.push({ method, receiver, element, sort, form: `context-${shape}`, argument, use, code });
          }
        }
      }
    }
  }
  return probes;
}

/** One list of probes for each signature. */
export const contextProbes = (): Probe[][] => SIGNATURES.map(probesOfSignature);
