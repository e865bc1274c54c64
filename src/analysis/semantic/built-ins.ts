// The one description of what the standard lib does with the values that it is given.
import { BUDGETS } from "../budgets.js";
import type { Type } from "../compiler/program.js";
import { initializerOf, is, keyOf, nameOf, type Node } from "../syntax/nodes.js";
import { isFunction, isInlineFunction, parametersOf } from "../syntax/routines.js";
import { closed, type Effects, type Invocation, type Mutation } from "./effects.js";
import { byContainer, entriesOf, itemsOf, listedItemsOf } from "./operands.js";
import { copy, EVERY, into, KEY, propertyStep, RESULT, type Selector, SOME, type Transfer, whole } from "./paths.js";
import type { Types } from "./types.js";

/** A call of a method or a function of the standard lib. */
export interface BuiltInCall {
  site: Node;
  /** For a function, its first argument. */
  self: Node;
  given: readonly Node[];
  /** The list of arguments of a call through `apply`. */
  applied?: Node | undefined;
  types: Types;
}

type Model = (call: BuiltInCall) => Partial<Effects>;

const element = (node: Node, ...to: Selector[]): Transfer => ({ node, from: [EVERY], to });
const elements = (node: Node): Transfer => ({ node, from: [], to: [], copies: "elements" });
const nested = (node: Node): Transfer => ({ node, from: [EVERY], to: [], copies: "elements" });
const keysOf = (node: Node, to: Selector): Transfer => ({ node, from: [KEY], to: [to] });
const listedKeysOf = (node: Node, types: Types): Transfer[] =>
  byContainer(node, types, [keysOf(node, SOME)], [elements(node)]);
const fresh = (...result: Transfer[]): Partial<Effects> => ({ result, allocates: true });

/** The arguments in a range, each as some element. */
function added({ given, applied, types }: BuiltInCall, from: number, to?: number): Transfer[] {
  if (applied) return [elements(applied)];
  // A spread before the range may fill it.
  const isShifted = given.slice(0, from).some((each) => is(each, "SpreadElement"));
  return (isShifted ? given : given.slice(from, to)).flatMap((each) =>
    is(each, "SpreadElement") ? listedItemsOf(each.expression, types) : whole(each, SOME),
  );
}

/** An argument of `concat`. Only a real array is spread: a set, a map or a promise stays whole. */
function concatenated(transfer: Transfer, types: Types): Transfer[] {
  const membersOf = (type: Type | undefined): Type[] =>
    (type ? types.membersOf(type) : []).flatMap((each) => (types.isGeneric(each) ? types.constrained(each) : each));
  const own = membersOf(types.of(transfer.node));
  const members = transfer.copies ? own.flatMap((each) => membersOf(types.contentsOf(each)?.value)) : own;
  const isArray = (type: Type): boolean =>
    types.isTuple(type) || types.collectionOf(type)?.kind === "array" || types.standardName(type) === "ReadonlyArray";
  const mayBeArray = (type: Type): boolean => isArray(type) || /Array|Iterable$/.test(types.standardName(type));
  const spread = transfer.copies ? nested(transfer.node) : elements(transfer.node);
  return [
    ...(members.some(mayBeArray) ? [spread] : []),
    ...(members.length > 0 && members.every(isArray) ? [] : [transfer]),
  ];
}

const mutating = (
  { site, self }: BuiltInCall,
  mutation: Partial<Mutation>,
  ...result: Transfer[]
): Partial<Effects> => ({ mutations: [{ site, target: self, stored: [], ...mutation }], result });

function calling(
  { site }: BuiltInCall,
  callee: Node | undefined,
  given: Transfer[],
  rest: Partial<Invocation> = {},
): Partial<Effects> {
  // `given` leaves out an index, which is no reason to take it for `undefined`.
  return callee ? { invocations: [{ site, callee, given, isOpen: true, ...rest }] } : {};
}

/** A set hands each element on as its own key too. */
const asKeys = ({ self, types }: BuiltInCall, ...to: Selector[]): Transfer[] =>
  types
    .at(self, [])
    .flatMap(types.constrained)
    .some((type) => types.contentsOf(type) && !types.indexedTypeOf(type) && types.propertyOf(type, "has"))
    ? [element(self, ...to)]
    : [];

const visiting = (call: BuiltInCall, rest: Partial<Invocation> = {}): Partial<Effects> => {
  const { self, given } = call;
  const key = byContainer(self, call.types, [keysOf(self, ".1")], asKeys(call, ".1"));
  const passed = [element(self, ".0"), ...key, whole(self, ".2")];
  // An iterator may call back later.
  const isImmediate = call.types
    .objectsAt(self)
    .every((type) => call.types.indexedTypeOf(type) ?? call.types.propertyOf(type, "size"));
  return calling(call, given[0], passed, { receiver: given[1], isImmediate, ...rest });
};

const comparing = (call: BuiltInCall): Partial<Effects> =>
  calling(call, call.given[0], [element(call.self, ".0"), element(call.self, ".1")], { isImmediate: true });

const folding: Model = (call) => {
  const { site, self, given } = call;
  const start = given[1] ? whole(given[1]) : element(self);
  const passed = [...into([start, whole(site)], ".0"), element(self, ".1"), whole(self, ".3")];
  return { ...calling(call, given[0], passed, { resultAt: [], isImmediate: true }), result: [start] };
};

const finding: Model = (call) => ({ ...visiting(call), result: [element(call.self)] });

const entry = ([key, value]: readonly Node[]): Transfer[] => (key && value ? [whole(key, KEY), whole(value, key)] : []);

const lookUp = ({ self, given: [key] }: BuiltInCall): Transfer => ({ node: self, from: [key ?? SOME], to: [] });

/** The `has` and `keys` of anything but a real set or map may take and give elements. */
const comparingSets: Model = ({ given, types }) => ({
  reads: given,
  isOpaque: !given.every((other) => types.at(other, []).flatMap(types.constrained).every(types.standardName)),
});

const combining: Model = (call) => ({
  ...comparingSets(call),
  ...fresh(...[call.self, ...call.given].flatMap((node) => listedKeysOf(node, call.types))),
});

/** A collection that lies deeper than a path may be is undecided already. */
const flattening: Model = ({ self, given: [depth], types }) => {
  if (!depth) return fresh(...concatenated(elements(self), types));
  const deepest = Math.min(is(depth, "NumericLiteral") ? Number(keyOf(depth)) : Infinity, BUDGETS.pathLength);
  const levels = Array.from({ length: Math.floor(deepest) + 1 }, (_, level) => Array<Selector>(level).fill(EVERY));
  return fresh(...levels.map((from) => ({ ...elements(self), from })));
};

/** They neither keep nor change their arguments. */
const SEARCHES = ["has", "includes", "indexOf", "lastIndexOf", "join", "delete", "clear"];
const SET_TESTS = ["isSubsetOf", "isSupersetOf", "isDisjointFrom"];

/** Of arrays, sets, maps, iterators and promises. */
const METHODS: Record<string, Model> = {
  push: (call) => mutating(call, { stored: added(call, 0), appends: true }),
  unshift: (call) => mutating(call, { stored: added(call, 0), moves: true }),
  splice: (call) => ({
    ...mutating(call, { stored: added(call, 2), moves: true, shortensTo: 0 }),
    ...fresh(elements(call.self)),
  }),
  fill: (call) => mutating(call, { stored: added(call, 0, 1) }, whole(call.self)),
  pop: (call) => mutating(call, { shortensTo: -1 }, element(call.self)),
  shift: (call) => mutating(call, { shortensTo: -1, moves: true }, element(call.self)),
  sort: (call) => ({ ...mutating(call, { moves: true }, whole(call.self)), ...comparing(call) }),
  reverse: (call) => mutating(call, { moves: true }, whole(call.self)),
  copyWithin: (call) => mutating(call, { moves: true }, whole(call.self)),
  add: (call) => mutating(call, { stored: added(call, 0, 1) }, whole(call.self)),
  set: (call) => mutating(call, { stored: entry(call.given), isOpen: call.given.length < 2 }, whole(call.self)),
  getOrInsert: (call) => mutating(call, { stored: entry(call.given) }, lookUp(call)),
  getOrInsertComputed(call) {
    const [key, make] = call.given;
    const stored = key && make ? [whole(key, KEY), { node: make, from: [RESULT], to: [key] }] : [];
    return { ...mutating(call, { stored }, lookUp(call)), ...calling(call, make, key ? [whole(key, ".0")] : []) };
  },
  get: (call) => ({ result: [lookUp(call)] }),
  at: ({ self }) => ({ result: [element(self)] }),
  find: finding,
  findLast: finding,
  slice: ({ self }) => fresh(elements(self)),
  toReversed: ({ self }) => fresh(elements(self)),
  toArray: ({ self }) => fresh(elements(self)),
  take: ({ self }) => fresh(elements(self)),
  drop: ({ self }) => fresh(elements(self)),
  values: ({ self }) => fresh(elements(self)),
  keys: ({ self, types }) => fresh(...listedKeysOf(self, types)),
  entries: (call) =>
    fresh(...into(entriesOf(call.self), EVERY), ...byContainer(call.self, call.types, [], asKeys(call, EVERY, ".0"))),
  // What is sent into a generator is not followed.
  next: ({ self, given }) => ({ ...fresh(element(self, ".value")), isOpaque: given.length > 0 }),
  deref: ({ self }) => ({ result: [element(self)] }),
  toSorted: (call) => ({ ...fresh(elements(call.self)), ...comparing(call) }),
  toSpliced: (call) => fresh(elements(call.self), ...added(call, 2)),
  with: (call) => fresh(elements(call.self), ...added(call, 1)),
  concat: (call) => fresh(elements(call.self), ...added(call, 0).flatMap((each) => concatenated(each, call.types))),
  flat: flattening,
  union: combining,
  intersection: combining,
  difference: combining,
  symmetricDifference: combining,
  filter: (call) => ({ ...visiting(call), ...fresh(elements(call.self)) }),
  map: (call) => ({ ...visiting(call, { resultAt: [EVERY] }), allocates: true }),
  flatMap: (call) => ({ ...visiting(call, { resultAt: [EVERY], flattens: true }), allocates: true }),
  forEach: visiting,
  some: visiting,
  every: visiting,
  findIndex: visiting,
  findLastIndex: visiting,
  reduce: folding,
  reduceRight: folding,
  then: ({ site, self, given: [fulfilled, rejected] }) => ({
    result: fulfilled ? [] : [whole(self)],
    invocations: [
      ...(fulfilled ? [{ site, callee: fulfilled, given: [whole(self, ".0")], resultAt: [] }] : []),
      ...(rejected ? [{ site, callee: rejected, given: [], isOpen: true, resultAt: [] }] : []),
    ],
  }),
  catch: (call) => ({ ...calling(call, call.given[0], [], { resultAt: [] }), result: [whole(call.self)] }),
  finally: (call) => ({ ...calling(call, call.given[0], []), result: [whole(call.self)] }),
  ...Object.fromEntries(SEARCHES.map((name) => [name, ({ given }: BuiltInCall) => ({ reads: given })])),
  ...Object.fromEntries(SET_TESTS.map((name) => [name, comparingSets])),
};

const same: Model = ({ self }) => ({ result: [whole(self)] });
const listing: Model = ({ self, types }) => fresh(...listedItemsOf(self, types));
const keyed: Model = ({ self, types }) =>
  fresh(
    ...byContainer(
      self,
      types,
      [copy(self)],
      [KEY, SOME].map((step, at) => ({ node: self, from: [EVERY, `.${at}`], to: [step] })),
    ),
  );
const deferring: Model = (call) =>
  calling(
    call,
    call.self,
    call.given.slice(2).map((each, at) => whole(each, propertyStep(String(at)))),
  );
const defining: Model = (call) => {
  const [, key, descriptor] = call.given;
  const stored = key && descriptor ? [{ node: descriptor, from: [".value"], to: [key] }] : [];
  const isPlain =
    is(descriptor, "ObjectLiteralExpression") &&
    descriptor.properties.every((each) => /^(value|writable|enumerable|configurable)$/.test(nameOf(each) ?? ""));
  // A getter or a setter hands values in and out.
  const undescribed = isPlain ? [] : [...call.given];
  return { ...mutating(call, { stored, isOpen: stored.length === 0 || !isPlain }, whole(call.self)), undescribed };
};
const grouping = (call: BuiltInCall, rest: Partial<Invocation> = {}): Partial<Effects> => ({
  ...fresh(...into(itemsOf(call.self, call.types), SOME, SOME)),
  ...calling(call, call.given[1], into(itemsOf(call.self, call.types), ".0"), rest),
});

/** Functions and constructors. Each is given at least one argument. */
const FUNCTIONS: Record<string, Model> = {
  "Array.from"(call) {
    const { self, given, types } = call;
    if (!given[1]) return listing(call);
    const mapping = { resultAt: [EVERY], receiver: given[2], isImmediate: true };
    return { ...calling(call, given[1], into(itemsOf(self, types), ".0"), mapping), allocates: true };
  },
  "Array.of": (call) => fresh(...added(call, 0)),
  Array: (call) =>
    fresh(...(call.given.length === 1 && call.types.has(call.types.of(call.self), "NumberLike") ? [] : added(call, 0))),
  Set: listing,
  WeakSet: listing,
  // Any other trap than `apply` may do anything with the target.
  Proxy({ site, self, given: [, traps] }) {
    const trap =
      is(traps, "ObjectLiteralExpression") && traps.properties.length === 1 ? traps.properties[0]! : undefined;
    const callee = trap && nameOf(trap) === "apply" ? (initializerOf(trap) ?? trap) : undefined;
    const invocations = isFunction(callee)
      ? [{ site, callee, given: [whole(self, ".0")], isOpen: true, isTrap: true }]
      : [];
    const isOpaque = !is(traps, "ObjectLiteralExpression") || traps.properties.length > invocations.length;
    return {
      result: [whole(self)],
      invocations,
      isOpaque,
      allocates: invocations.length > 0,
      reads: isOpaque ? [] : [traps],
    };
  },
  WeakRef: ({ self }) => fresh(whole(self, SOME)),
  Map: keyed,
  WeakMap: keyed,
  "Object.fromEntries": keyed,
  "Object.values": ({ self }) => fresh(elements(self)),
  "Object.entries": ({ self }) => fresh(element(self, EVERY, ".1")),
  "Object.keys": ({ self }) => ({ ...fresh(), reads: [self] }),
  "Object.groupBy": grouping,
  "Map.groupBy": (call) => grouping(call, { resultAt: [KEY] }),
  "Object.freeze": same,
  "Object.seal": same,
  "Object.assign": (call) =>
    mutating(
      call,
      {
        stored: call.given
          .slice(1)
          .map((node) =>
            is(node, "SpreadElement") ? { node: node.expression, from: [EVERY], to: [], copies: "keys" } : copy(node),
          ),
      },
      whole(call.self),
    ),
  "Object.defineProperty": defining,
  "Object.defineProperties": (call) => mutating(call, { isOpen: true }, whole(call.self)),
  "Reflect.defineProperty": defining,
  "Reflect.set"(call) {
    const [, key, value] = call.given;
    return mutating(call, key && value ? { stored: [whole(value, key)] } : { isOpen: true });
  },
  "Reflect.construct": ({ site, self, given: [, list] }) => ({
    isOpaque: !list,
    invocations: list
      ? [
          {
            site,
            callee: self,
            receiver: site,
            given: [copy(list)],
            constructs: true,
          },
        ]
      : [],
  }),
  "Reflect.get": (call) => ({ result: [lookUp({ ...call, given: call.given.slice(1) })] }),
  "Reflect.apply": (call) => {
    const [, receiver, list] = call.given;
    return calling(call, call.self, list ? [copy(list)] : [], {
      receiver,
      resultAt: [],
    });
  },
  "Promise.resolve": same,
  "Promise.all": ({ self, types }) => fresh(...byContainer(self, types, into(entriesOf(self), EVERY), [copy(self)])),
  "Promise.allSettled": ({ self, types }) => fresh(...into(itemsOf(self, types), SOME, ".value")),
  "Promise.race": ({ self, types }) => ({ result: itemsOf(self, types) }),
  "Promise.any": ({ self, types }) => ({ result: itemsOf(self, types) }),
  structuredClone: () => ({ allocates: true, isOpaque: true }),
  setTimeout: deferring,
  setInterval: deferring,
  queueMicrotask: deferring,
};

/** Functions without a description whose result is a new list, and holds nothing that they were given. */
export const MAKERS = [
  "split",
  "match",
  "matchAll",
  "exec",
  "getOwnPropertyNames",
  "getOwnPropertySymbols",
  "ownKeys",
  "parse",
];

/** Whether a call of the standard lib that has no description gives an object that nobody else has. */
export const makesNewValue = (site: Node, name: string): boolean => MAKERS.includes(name) || is(site, "NewExpression");

export const BUILT_IN_NAMES = { methods: Object.keys(METHODS), functions: Object.keys(FUNCTIONS) };

export const isMutatingMethod = (name: string): boolean =>
  /^(push|unshift|splice|fill|pop|shift|sort|reverse|copyWithin|add|set|delete|clear|getOrInsert(Computed)?)$/.test(
    name,
  );

export const isBuiltInMethod = (name: string): boolean => Object.hasOwn(METHODS, name);

export const isBuiltInFunction = (name: string): boolean => Object.hasOwn(FUNCTIONS, name);

export const effectsOfMethod = (name: string, call: BuiltInCall): Effects => closed(METHODS[name]!(call), call.given);

export const effectsOfFunction = (name: string, call: BuiltInCall): Effects =>
  closed(FUNCTIONS[name]!(call), call.given);

/** The `resolve` of `new Promise((resolve) => ...)`. */
export const resolverOf = (executor: Node | undefined): Node | undefined =>
  isInlineFunction(executor) ? parametersOf(executor)[0] : undefined;
