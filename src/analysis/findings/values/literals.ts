import { BUDGETS } from "../../budgets.js";
import type { Type } from "../../compiler/program.js";
import type { Place } from "../../flow/places.js";
import type { Model } from "../../semantic/model.js";
import { EVERY, KEY, propertyStep, type Step } from "../../semantic/paths.js";
import { isCall } from "../../syntax/expressions.js";
import { is, nameOf, type Node, operandOf } from "../../syntax/nodes.js";
import { type Fit, FITS, unknown, WIDE_VALUE, worstOf } from "./fit.js";

/** A new list or object is as narrow as its parts, whatever its context made of its type. */
export function fitOfParts(
  origin: Place,
  allowed: Type,
  { types, calls }: Model,
  fitOf: (value: Place, allowed: Type) => Fit,
): Fit | undefined {
  const { node } = origin;
  const part = (step: Step, type: Type): Fit => fitOf({ ...origin, path: [step], previous: origin }, type);
  const isContainer =
    is(node, "ArrayLiteralExpression") ||
    (isCall(node) && calls.effectsOf(node).allocates && types.at(node, []).some((type) => types.contentsOf(type)));
  if (!isContainer && !is(node, "ObjectLiteralExpression")) return undefined;
  const candidates = types
    .membersOf(allowed)
    .filter(
      (type) =>
        types.isGeneric(type) || (types.isObject(type) && Boolean(types.contentsOf(type)) === Boolean(isContainer)),
    );
  const fits = candidates.slice(0, BUDGETS.literalCandidates).map((type): Fit => {
    if (types.isGeneric(type)) return unknown(WIDE_VALUE);
    const contents = types.contentsOf(type);
    if (types.isTuple(type)) {
      const slots = types.argumentsOf(type);
      const isSameLength =
        is(node, "ArrayLiteralExpression") &&
        node.elements.length === slots.length &&
        !node.elements.some((each) => is(each, "SpreadElement"));
      return isSameLength
        ? worstOf(slots.map((slot, at) => part(propertyStep(String(at)), slot)))
        : unknown(WIDE_VALUE);
    }
    if (contents) return worstOf([part(EVERY, contents.value), ...(contents.key ? [part(KEY, contents.key)] : [])]);
    if (!is(node, "ObjectLiteralExpression") || types.indexedTypeOf(type)) return unknown(WIDE_VALUE);
    const spreads = node.properties.filter((each) => is(each, "SpreadAssignment"));
    if (spreads.length > 0) {
      // An entry that is rebuilt from one that fits has all that that one had.
      const isBase = (each: Node): boolean =>
        fitOf({ ...origin, node: operandOf(each), path: [], previous: origin }, allowed) === FITS;
      if (!spreads.every(isBase) || candidates.length > 1) return unknown(WIDE_VALUE);
      const changed = node.properties.flatMap((each) => types.propertiesOf(type).get(nameOf(each) ?? "") ?? []);
      const isComputed = node.properties.some((each) => !is(each, "SpreadAssignment") && nameOf(each) === undefined);
      return isComputed
        ? unknown(WIDE_VALUE)
        : worstOf(changed.map((each) => part(propertyStep(each.name), each.type())));
    }
    const own = types.propertiesOf(types.of(node));
    const wanted = [...types.propertiesOf(type).values()];
    if (wanted.some(({ name, isOptional }) => !isOptional && !own.has(name)))
      return { verdict: "misfits", origin, isMixed: false };
    return worstOf(
      wanted.filter(({ name }) => own.has(name)).map((property) => part(propertyStep(property.name), property.type())),
    );
  });
  if (fits.includes(FITS)) return FITS;
  if (candidates.length > BUDGETS.literalCandidates) return unknown(WIDE_VALUE);
  return fits.find(({ verdict }) => verdict === "unknown") ?? fits[0] ?? { verdict: "misfits", origin, isMixed: false };
}
