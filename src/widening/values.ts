import type { Analysis } from "./analysis.js";
import { originsOf } from "./origins.js";
import { ANY_ELEMENT, ANY_KEY, isElementStep, keyOfOrigin, keyOfPlace, type Origin, type Place } from "./places.js";
import type { Type } from "./program.js";
import { is, isCall, type Node, operatorOf } from "./syntax.js";

const STEPS = 400;

/** Tells the variable, and the path in it, that an alias goes by. */
export function aliasKey({ node, path }: Origin, { names }: Analysis): string | undefined {
  const variable = is(node, "Identifier") ? names.declarationOf(node) : undefined;
  return variable && keyOfOrigin({ node: variable, path });
}

/** After `size += "px"` the compiler goes on calling `size` a number. */
function isCompounded({ node, path }: Place, { names }: Analysis): boolean {
  const variable = path.length === 0 && is(node, "Identifier") ? names.declarationOf(node) : undefined;
  const isAppendedTo = ({ parent }: Node): boolean => operatorOf(parent) === "PlusEqualsToken";
  return (
    is(variable, "VariableDeclaration", "Parameter") &&
    variable.name !== node &&
    names.usesOf(variable).some(isAppendedTo)
  );
}

/**
 * Whether a value can be one that no type of `allowed` takes. Its declared type settles that where
 * it fits; otherwise its origins do. The elements of `aliases` are the collection's own, and fit.
 */
export function mayMisfit(value: Place, allowed: readonly Type[], aliases: Set<string>, analysis: Analysis): boolean {
  const { types } = analysis;
  const seen = new Set<string>();
  const overlaps = (left: Type, right: Type): boolean =>
    types.isAssignable(left, right) || types.isAssignable(right, left);
  const isOwnElement = ({ node, path }: Origin): boolean =>
    (isElementStep(path.at(-1)) || path.at(-1) === ANY_KEY) &&
    aliases.has(aliasKey({ node, path: path.slice(0, -1) }, analysis) ?? "");

  /** `suspects` are the members that misfit one step on: a test on the way may have ruled out the rest. */
  function misfits(place: Place, slots: readonly Type[], suspects: Type[] | undefined): boolean {
    const key = keyOfPlace(place);
    if (seen.has(key) || isOwnElement(place)) return false;
    seen.add(key);
    if (isCompounded(place, analysis))
      return originsOf(place, analysis)?.some((origin) => misfits(origin, slots, undefined)) ?? false;
    const declared = types.at(place);
    const isGeneric = declared.some((type) => types.has(type, "Instantiable"));
    const wrong = declared
      .filter((type) => !types.has(type, "Any") && !slots.some((slot) => types.isAssignable(type, slot)))
      .filter(
        (type) => types.has(type, "Instantiable") || (suspects?.some((suspect) => overlaps(type, suspect)) ?? true),
      );
    if (wrong.length === 0) return false;

    const origins = seen.size < STEPS ? originsOf(place, analysis) : undefined;
    if (origins) return origins.some((origin) => misfits(origin, slots, isGeneric ? suspects : wrong));
    // A new list is as narrow as its elements.
    const lists = types
      .collectionsAmong(slots.flatMap((slot) => types.membersOf(slot)))
      .filter(({ isTuple }) => !isTuple);
    const isNewList = place.path.length === 0 && (is(place.node, "ArrayLiteralExpression") || isCall(place.node));
    if (isNewList && lists.length > 0 && types.collectionsAmong(wrong).length === wrong.length) {
      return misfits(
        { ...place, path: [ANY_ELEMENT] },
        lists.flatMap((list) => list.slots),
        undefined,
      );
    }
    // What a type parameter stands for is not known here.
    return wrong.some((type) => !types.has(type, "Instantiable"));
  }
  return misfits(value, allowed, undefined);
}
