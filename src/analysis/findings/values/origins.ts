// Follows a written value back to where it is made, to see whether it can be one that a narrow type does not allow.
import { BUDGETS } from "../../budgets.js";
import type { Type } from "../../compiler/program.js";
import { type Place, trailOf } from "../../flow/places.js";
import type { Search } from "../../flow/search.js";
import { because } from "../../reasons.js";
import { branchesOf, isAccess, isCall, isCast, isThis, isUpdate } from "../../syntax/expressions.js";
import { is, operatorOf } from "../../syntax/nodes.js";
import { bodyAround, isFunction } from "../../syntax/routines.js";
import { isVariableName } from "../../syntax/targets.js";
import { isContract, isForeignTo, withTestDoubt } from "./declared.js";
import { type Fit, type FitOptions, FITS, unknown, WIDE_VALUE, worstOf } from "./fit.js";
import { fitOfParts } from "./literals.js";

export function fitOf(value: Place, allowed: Type, search: Search, options: FitOptions, level = 0): Fit {
  const { types } = search.model;
  if (types.settled(allowed).every((type) => types.membersOf(allowed).includes(type)))
    return fitOfOrigins(value, allowed, search, options, level);
  // The search takes a promise for its value, so it cannot tell whether the value came in one.
  const [promised, ...others] = types.membersOf(allowed).flatMap((type) => types.promisedBy(type) ?? []);
  const isPromise = value.path.length === 0 && types.membersOf(types.of(value.node)).every(types.promisedBy);
  if (isPromise && others.length === 0) return fitOf(value, promised!, search, { ...options, isPromised: true }, level);
  return value.path.length === 0 && types.isAssignable(types.of(value.node), allowed) ? FITS : unknown(WIDE_VALUE);
}

function fitOfOrigins(value: Place, allowed: Type, search: Search, options: FitOptions, level: number): Fit {
  const { types, symbols } = search.model;
  const wrongAt = ({ node, path }: Place): readonly Type[] | undefined => {
    const declared = types.at(node, path);
    return declared.length > 0
      ? declared.filter((type) => !types.has(type, "Any") && !types.isAssignable(type, allowed))
      : undefined;
  };
  const suspects = wrongAt(value);
  /** The promises that a place may hold and the narrow type forbids. The search itself sees only their values. */
  const wrongPromisesAt = ({ node, path }: Place): Type[] =>
    path.length > 0 || options.isPromised
      ? []
      : types.membersOf(types.of(node)).filter((type) => types.promisedBy(type) && !types.isAssignable(type, allowed));
  let mayBeMissing = false;
  const passed: Place[] = [];
  const stopsAt = (place: Place): boolean => {
    const { node, path } = place;
    if (options.isOwn?.(place)) return true;
    passed.push(place);
    mayBeMissing ||=
      path.length === 0 &&
      (isCall(node) ||
        isAccess(node) ||
        (isVariableName(node) && is(node.parent, "VariableDeclaration", "BindingElement") && !node.parent.initializer));
    const variable = symbols.variableOf(node);
    // After `size += "px"` the compiler goes on calling `size` a number.
    if (
      variable &&
      path.length === 0 &&
      symbols.referencesOf(variable).some(({ parent }) => operatorOf(parent) === "PlusEqualsToken")
    )
      return false;
    // A new or inferred container may be given more through a wider alias.
    const isDeclared =
      isAccess(node) ||
      isThis(node) ||
      (variable && (!is(variable, "VariableDeclaration") || variable.type || !isFunction(bodyAround(variable))));
    const fits = wrongAt(place)?.length === 0;
    // A list may have a hole or be too short, and a function may return nothing.
    mayBeMissing ||= path.length > 0 && !fits;
    return (
      fits && (path.length === 0 ? !branchesOf(node) || !is(node, "ParenthesizedExpression") : Boolean(isDeclared))
    );
  };
  const { made, outside, stopped, gap } = search.originsOf(value, { stopsAt, byName: search.byName, isThorough: true });

  /** A test on the way may have ruled an origin out. A cast changes the type too, and lets it through. */
  const isRuledOut = (origin: Place, type: Type): boolean =>
    suspects !== undefined &&
    suspects.length > 0 &&
    !types.mentionsGeneric(type) &&
    origin.previous !== value.previous &&
    suspects.every(
      (suspect) => !types.mentionsGeneric(suspect) && !types.has(suspect, "Unknown") && !types.overlaps(type, suspect),
    ) &&
    !types.isObject(type) &&
    !trailOf(origin).some(({ node }) => isCast(node));
  const judge = (origin: Place, isMade: boolean): Fit => {
    if (is(origin.node, "Parameter"))
      return types.membersOf(allowed).some((type) => types.has(type, "Undefined", "Void", "Any", "Unknown")) ||
        !search.model.program.hasStrictNullChecks
        ? FITS
        : suspects?.some((type) => types.has(type, "Undefined", "Unknown") || types.isGeneric(type)) === false
          ? FITS
          : { verdict: "misfits", origin, isMixed: false };
    const wrong = wrongAt(origin)?.filter((type) => !isRuledOut(origin, type));
    if (wrong?.length === 0) return FITS;
    if (!wrong) return unknown(WIDE_VALUE);
    const inner =
      isMade && origin.path.length === 0 && level < BUDGETS.literalLevels
        ? fitOfParts(origin, allowed, search.model, (part, type) => fitOf(part, type, search, options, level + 1))
        : undefined;
    if (inner) return inner;
    const plain = wrong.filter((type) => !types.mentionsGeneric(type) || isForeignTo(type, allowed, types));
    const isExact = isMade
      ? is(origin.node, "NewExpression") || isUpdate(origin.node)
      : isContract(origin.node, options.site);
    const isSure = plain.some((type) => isExact || isForeignTo(type, allowed, types));
    return isSure
      ? { verdict: "misfits", origin: withTestDoubt(origin, plain, types), isMixed: false }
      : unknown(WIDE_VALUE);
  };

  const fits = [...made.map((origin) => judge(origin, true)), ...outside.map((origin) => judge(origin, false))];
  const worst = worstOf(fits);
  if (worst.verdict === "misfits")
    return {
      ...worst,
      isMixed: worst.isMixed || stopped.length > 0 || fits.some(({ verdict }) => verdict !== "misfits"),
    };
  const declared = types.at(value.node, value.path);
  // No origin is needed where the declared type of the value shares nothing with the narrow one.
  if (
    stopped.length === 0 &&
    declared.length > 0 &&
    declared.every((type) => isForeignTo(type, allowed, types)) &&
    (gap || worst !== FITS)
  )
    return { verdict: "misfits", origin: value, isMixed: false };
  if (gap) return unknown(gap.reason);
  const given = value.path.length === 0 ? types.membersOf(types.of(value.node)) : [];
  const promises = wrongPromisesAt(value);
  if (
    promises.length > 0 &&
    promises.length === given.length &&
    types.membersOf(allowed).every((type) => !types.isObject(type) && !types.isGeneric(type))
  )
    return { verdict: "misfits", origin: value, isMixed: false };
  const mayBePromise = promises.length > 0 || given.some((type) => types.has(type, "Unknown", "NonPrimitive"));
  if (worst === FITS && mayBePromise && passed.some((place) => wrongPromisesAt(place).length > 0))
    return unknown(because("unknown-value", "a promise may be written"));
  if (worst === FITS && mayBeMissing && suspects?.some((type) => types.has(type, "Undefined", "Void")))
    return unknown(because("unknown-value", "a value that may be `undefined` is written"));
  // Some values have no origin to find: the keys of a list, or the result of a function that returns nothing.
  const isWrongByType = (place: Place): boolean => {
    const own = types.at(place.node, place.path);
    return (
      own.length > 0 &&
      own.every(
        (type) =>
          types.has(type, "Any") ||
          (!types.isObject(type) && isForeignTo(type, allowed, types) && !isRuledOut(place, type)),
      )
    );
  };
  if (worst === FITS && suspects?.length && passed.some(isWrongByType)) return unknown(WIDE_VALUE);
  return worst;
}
