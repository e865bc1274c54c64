import fc from "fast-check";

/** A type as source text, and its values. */
export interface Shape {
  type: string;
  values: fc.Arbitrary<unknown>;
}

const literal = (value: unknown): Shape => ({ type: print(value), values: fc.constant(value) });

export const scalarShape: fc.Arbitrary<Shape> = fc.constantFrom(
  { type: "number", values: fc.integer({ min: 0, max: 3 }) },
  { type: "string", values: fc.constantFrom("", "a", "z") },
  { type: "boolean", values: fc.boolean() },
  { type: "{ id: number }", values: fc.record({ id: fc.nat(2) }) },
  ...[0, 1, "", "a", "b", true, false, null, undefined].map(literal),
);

export const listOf = ({ type, values }: Shape): Shape => ({
  type: `(${type})[]`,
  values: fc.array(values, { maxLength: 3 }),
});

const unionOf = (members: Shape[]): Shape => ({
  type: members.map(({ type }) => type).join(" | "),
  values: fc.oneof(...members.map(({ values }) => values)),
});

/** Fixed slots, then perhaps an optional slot, or a rest with or without a slot after it. */
function tupleOf(fixed: Shape[], ending: "none" | "optional" | "rest" | "framed", extra: Shape): Shape {
  const framing = ending === "framed" ? fixed.slice(-1) : [];
  const leading = fixed.slice(0, fixed.length - framing.length);
  const tail = {
    none: [],
    optional: [`(${extra.type})?`],
    rest: [`...(${extra.type})[]`],
    framed: [`...(${extra.type})[]`],
  }[ending];
  const maxLength = { none: 0, optional: 1, rest: 2, framed: 2 }[ending];
  const slots = (shapes: Shape[]): fc.Arbitrary<unknown[]> => fc.tuple(...shapes.map(({ values }) => values));
  return {
    type: `[${[...leading.map(({ type }) => type), ...tail, ...framing.map(({ type }) => type)].join(", ")}]`,
    values: fc
      .tuple(slots(leading), fc.array(extra.values, { maxLength }), slots(framing))
      .map((parts) => parts.flat()),
  };
}

/** A list or tuple of `element`s, mutable or read-only. */
export function arrayShape(element: fc.Arbitrary<Shape>): fc.Arbitrary<Shape> {
  const ending = fc.constantFrom("none", "none", "optional", "rest", "framed");
  const mixed = fc.tuple(fc.array(element, { maxLength: 3 }), ending, element).map((parts) => tupleOf(...parts));
  const uniform = fc.tuple(element, ending).map(([slot, end]) => tupleOf([slot, slot], end, slot));
  const empty = fc.constant({ type: "never[]", values: fc.constant([]) });
  const mutable = fc.oneof(
    { weight: 8, arbitrary: element.map(listOf) },
    { weight: 4, arbitrary: mixed },
    { weight: 2, arbitrary: uniform },
    { weight: 1, arbitrary: empty },
  );
  return fc
    .tuple(mutable, fc.nat(3))
    .map(([shape, roll]) => (roll === 0 ? { ...shape, type: `readonly ${shape.type}` } : shape));
}

export function anyShape(depth: number): fc.Arbitrary<Shape> {
  const single = depth === 0 ? scalarShape : fc.oneof(scalarShape, arrayShape(anyShape(depth - 1)));
  return fc.oneof(single, fc.array(single, { minLength: 2, maxLength: 3 }).map(unionOf));
}

/** A value as an expression. */
export function print(value: unknown): string {
  if (Array.isArray(value)) return `[${Array.from(value, print).join(", ")}]`;
  if (typeof value === "object" && value !== null) {
    return `{ ${Object.entries(value)
      .map(([key, each]) => `${JSON.stringify(key)}: ${print(each)}`)
      .join(", ")} }`;
  }
  return value === undefined ? "undefined" : JSON.stringify(value);
}
