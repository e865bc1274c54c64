import type { Analysis } from "./analysis.js";
import { assignmentTo } from "./assignments.js";
import { globalCalledBy, methodCallOf, METHODS, mutates } from "./methods.js";
import { indexOf } from "./names.js";
import { ANY_ELEMENT, ANY_KEY, elementStep, itemsOf, type Origin, type Step } from "./places.js";
import { is, isInlineFunction, keyOf, literalOf, type Node, unwrapped, wrapped } from "./syntax.js";

/** A change to the collection or object `target`. */
export interface Write {
  at: Node;
  target: Node;
  stored: { step: Step; value: Origin }[];
  appends?: boolean;
  moves?: boolean;
  /** The length that it may leave. */
  shortensTo?: number;
}

/** The write that a call of a built-in method makes. */
export function writeByCall(call: Node): Write | undefined {
  const { receiver, name = "", given = [], applied } = methodCallOf(call) ?? {};
  if (given[0] && globalCalledBy(call) === "Object.assign") {
    const stored = given.slice(1).map((node) => ({ step: ANY_ELEMENT, value: { node, path: [ANY_ELEMENT] } }));
    return { at: call, target: given[0], stored };
  }
  const method = METHODS.get(name);
  if (!receiver || !method || !mutates(method)) return undefined;
  const values = applied
    ? [{ node: applied, path: [ANY_ELEMENT] }]
    : itemsOf(given.slice(...(method.stores ?? [0, 0])), []);
  const stored = (method.stores ? values : []).map((value) => ({
    step: method.isKeyed ? elementStep(given[0]) : ANY_ELEMENT,
    value,
  }));
  if (method.isKeyed && given[0]) stored.push({ step: ANY_KEY, value: { node: given[0], path: [] } });
  // A splice that puts in as many as it takes out is a plain store.
  if (
    name === "splice" &&
    literalOf(given[1]) === String(values.length) &&
    !values.some(({ path }) => path.length > 0)
  ) {
    const start = Number(literalOf(given[0]));
    return {
      at: call,
      target: receiver,
      stored: values.map((value, at) => ({ step: start >= 0 ? `[${start + at}]` : ANY_ELEMENT, value })),
    };
  }
  const removes = method.removes && !(name === "splice" && literalOf(given[1]) === "0");
  return {
    at: call,
    target: receiver,
    stored,
    appends: method.appends,
    moves: method.moves,
    shortensTo: removes ? 0 : undefined,
  };
}

/** The write that an assignment to `a[i]` or `a.name` makes. */
function writeByAssignment(access: Node): Write | undefined {
  if (!is(access, "ElementAccessExpression", "PropertyAccessExpression")) return undefined;
  const write = { at: access, target: access.expression };
  const values = assignmentTo(access)?.values;
  if (!values) return undefined;
  const step = is(access, "ElementAccessExpression")
    ? elementStep(access.argumentExpression)
    : `.${keyOf(access.name)}`;
  if (step === ".length") return { ...write, stored: [], shortensTo: Number(literalOf(values[0]!.node) ?? 0) };
  return { ...write, stored: values.map((value) => ({ step, value })) };
}

/** Spares the checker the assignments of what is plainly no collection. */
const mayStoreCollection = ({ stored }: Write): boolean =>
  stored.some(({ value }) => {
    const node = unwrapped(value.node);
    const isSimple = is(
      node,
      "StringLiteral",
      "NumericLiteral",
      "TrueKeyword",
      "FalseKeyword",
      "NullKeyword",
      "TemplateExpression",
    );
    return (
      !isSimple &&
      !isInlineFunction(node) &&
      !is(node, "ObjectLiteralExpression", "PrefixUnaryExpression", "PostfixUnaryExpression")
    );
  });

export const replacesProperty = ({ stored }: Write): boolean => stored[0]?.step.startsWith(".") ?? false;

/** Every write in the program that may change a collection, or put another in its place. Found by syntax alone. */
export function writesIn({ names, program }: Analysis): Write[] {
  const callOf = (access: Node): Node => {
    const { parent } = wrapped(access);
    return is(parent, "PropertyAccessExpression") && /^(call|apply)$/.test(keyOf(parent.name)!)
      ? parent.parent
      : parent;
  };
  const calls = [...METHODS.keys(), "assign"]
    .filter((name) => name === "assign" || mutates(METHODS.get(name)))
    .flatMap((name) =>
      names
        .accessesOf(name)
        .map(callOf)
        .filter((call) => methodCallOf(call)?.name === name),
    );
  const indexed = program.files.flatMap((file) => indexOf(file).elementAccesses);
  const assigned = [...indexed, ...names.texts().flatMap((text) => names.accessesOf(text))].flatMap(
    (access) => writeByAssignment(access) ?? [],
  );
  return [
    ...[
      ...new Set([
        ...calls,
        ...indexed
          .map(({ parent }) => parent)
          .filter((call) => is(call, "CallExpression") && is(call.expression, "ElementAccessExpression")),
      ]),
    ].flatMap((call) => writeByCall(call) ?? []),
    ...assigned.filter((write) => !replacesProperty(write) || mayStoreCollection(write)),
  ];
}
