import { runInNewContext } from "node:vm";
import fc from "fast-check";
import type { CallForm } from "./calls.js";
import { anyShape, arrayShape, listOf, print, type Shape } from "./typed-values.js";

/** One call that ran in Node, as two lines of TypeScript. */
export interface Probe {
  method: string;
  /** An error here means that the lib refuses the call. */
  call: string;
  /** An error here means that the type of the call is false. */
  check: string;
}

export const PRELUDE = "declare function isPresent<T>(value: T): value is NonNullable<T>;";

/** For the Node that runs the calls, which may be older than the lib. */
const POLYFILLS = `Object.groupBy ??= (items, keyOf) =>
  items.reduce((groups, item, at) => ((groups[keyOf(item, at)] ??= []).push(item), groups), {});
const iterator = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
iterator.filter ??= function (test) { return [...this].filter(test).values(); };
iterator.find ??= function (test) { return [...this].find(test); };
iterator.toArray ??= function () { return [...this]; };`;

type Scope = Record<"list" | "item" | "items" | "other", { type: string; value: unknown }>;

const withValue = ({ type, values }: Shape): fc.Arbitrary<Scope["list"]> => values.map((value) => ({ type, value }));

const scopes: fc.Arbitrary<Scope> = fc.tuple(anyShape(1), anyShape(2)).chain(([element, other]) =>
  fc.record({
    list: arrayShape(
      fc.oneof({ weight: 3, arbitrary: fc.constant(element) }, { weight: 1, arbitrary: anyShape(1) }),
    ).chain(withValue),
    item: withValue(element),
    items: withValue(listOf(element)),
    other: withValue(other),
  }),
);

/** Takes the forms in turn. Calls that throw, such as `with` out of range, are left out. */
export function generateProbes(forms: CallForm[], count: number, seed: number): Probe[] {
  return fc
    .sample(fc.tuple(scopes, fc.integer({ min: -4, max: 3 })), { seed, numRuns: count })
    .flatMap(([scope, index], at) => probeOf(forms[at % forms.length]!, scope, index) ?? []);
}

interface Outcome {
  result: unknown;
  list: unknown;
  /** The values that each recorded parameter had. */
  seen: Record<string, unknown[]>;
}

function run(expression: string, scope: Scope): Outcome | undefined {
  const setup = Object.entries(scope).map(([name, { value }]) => `const ${name} = ${print(value)};`);
  const script = expression.replace(/ as number|: (number|ELEMENT)(?=[,)])/g, "").replace(SEEN, 'record("$1", $1)');
  const seen: Outcome["seen"] = {};
  const globals = {
    isPresent: (value: unknown) => value !== null && value !== undefined,
    record: (name: string, value: unknown) => void (seen[name] ??= []).push(value),
  };
  try {
    return {
      ...(runInNewContext(`${POLYFILLS} ${setup.join(" ")} ({ result: ${script}, list })`, globals) as Outcome),
      seen,
    };
  } catch (error) {
    if ((error as Error).name === "RangeError") return undefined;
    throw error;
  }
}

const SEEN = /seen\((\w+)\)/g;

function probeOf({ method, text, narrows, mutates }: CallForm, scope: Scope, index: number): Probe | undefined {
  const written = text.replace("INDEX", String(index));
  // The strict profile takes a list of `undefined` alone for one that is yet to be filled: see docs/limits.md.
  const fillsBlank = method === "fill" && mutates && !/\w/.test(scope.list.type.replaceAll("undefined", ""));
  const outcome = fillsBlank ? undefined : run(written, scope);
  if (!outcome) return undefined;

  // The checks of a parameter stand in the callback, so the call is written once without them and once with.
  const expression = (record: (name: string) => string): string =>
    written.replace("ELEMENT", "(typeof list)[number]").replace(SEEN, (_, name: string) => record(name));
  const plain = expression((name) => `void ${name}`);
  const watched = expression(
    (name) => `void ([${(outcome.seen[name] ?? []).map(print).join(", ")}] satisfies (typeof ${name})[])`,
  );

  const fits = (name: string, value: unknown): string => `{ const real: typeof ${name} = ${print(value)}; }`;
  const checks = narrows
    ? [`if (${outcome.result ? "" : "!"}${plain}) ${fits(narrows, scope[narrows].value)}`]
    : [fits("result", outcome.result), ...(mutates ? [fits("list", outcome.list)] : [])];
  if (watched !== plain) checks.push(`${watched};`);
  const variables = Object.entries(scope).filter(([name]) => new RegExp(`\\b${name}\\b`).test(plain));
  const parameters = variables.map(([name, { type }]) => `${name}: ${type}`).join(", ");
  return { method, call: `(${parameters}) => { const result = ${plain};`, check: `${checks.join(" ")} };` };
}
