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

function probeOf({ method, text, narrows, mutates }: CallForm, scope: Scope, index: number): Probe | undefined {
  const expression = text.replace("INDEX", String(index));
  const variables = Object.entries(scope).filter(([name]) => new RegExp(`\\b${name}\\b`).test(expression));
  const setup = Object.entries(scope).map(([name, { value }]) => `const ${name} = ${print(value)};`);
  let outcome: { result: unknown; list: unknown };
  try {
    const script = `${setup.join(" ")} ({ result: ${expression.replace(" as number", "")}, list })`;
    outcome = runInNewContext(script, {
      isPresent: (value: unknown) => value !== null && value !== undefined,
    }) as typeof outcome;
  } catch (error) {
    if ((error as Error).name === "RangeError") return undefined;
    throw error;
  }

  const fits = (name: string, value: unknown): string => `{ const real: typeof ${name} = ${print(value)}; }`;
  const checks = narrows
    ? [`if (${outcome.result ? "" : "!"}${expression}) ${fits(narrows, scope[narrows].value)}`]
    : [fits("result", outcome.result), ...(mutates ? [fits("list", outcome.list)] : [])];
  const parameters = variables.map(([name, { type }]) => `${name}: ${type}`).join(", ");
  return { method, call: `(${parameters}) => { const result = ${expression};`, check: `${checks.join(" ")} };` };
}
