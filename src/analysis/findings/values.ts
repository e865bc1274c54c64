// Whether a value can be one that a narrow type does not allow.
import { BUDGETS } from "../budgets.js";
import type { Type } from "../compiler/program.js";
import { type Place, trailOf } from "../flow/places.js";
import type { Search } from "../flow/search.js";
import { because, type Reason } from "../reasons.js";
import { EVERY, KEY, propertyStep, type Step } from "../semantic/paths.js";
import type { Types } from "../semantic/types.js";
import { branchesOf, isAccess, isCall, isCast, isThis, isUpdate } from "../syntax/expressions.js";
import { ancestorOf, contains, hasModifier, is, nameOf, type Node, operandOf, operatorOf } from "../syntax/nodes.js";
import { bodyAround, isFunction } from "../syntax/routines.js";
import { isVariableName } from "../syntax/targets.js";

export type Fit =
  | { verdict: "fits" }
  | { verdict: "unknown"; reason: Reason }
  /** `origin` makes a value that misfits. `isMixed` says that other origins make values that fit. */
  | { verdict: "misfits"; origin: Place; isMixed: boolean };

export interface FitOptions {
  /** Whether a place is known to hold only what fits, as the collection's own elements do. */
  isOwn?(place: Place): boolean;
  /** The widening. Nobody outside the project is held to more than the parameter types of its function. */
  site: Node;
  /** Set where it is the value of a promise that must fit. */
  isPromised?: boolean;
}

const FITS: Fit = { verdict: "fits" };
const unknown = (reason: Reason): Fit => ({ verdict: "unknown", reason });
const WIDE_VALUE = because("unknown-value", "a value of the wider type is written, and it may or may not fit");

/** A misfit beyond doubt comes first, then any misfit, then what is unknown. */
function worstOf(fits: Fit[]): Fit {
  const misfits = fits.filter((fit) => fit.verdict === "misfits");
  const worst = misfits.find(({ origin }) => !origin.doubt) ?? misfits[0];
  return worst ?? fits.find(({ verdict }) => verdict === "unknown") ?? FITS;
}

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
      ? declared.filter((type) => !types.has(type, "Any") && !isAllowed(type, allowed, types))
      : undefined;
  };
  const suspects = wrongAt(value);
  /** The promises that a place may hold and the narrow type forbids. The search itself sees only their values. */
  const wrongPromisesAt = ({ node, path }: Place): Type[] =>
    path.length > 0 || options.isPromised
      ? []
      : types.membersOf(types.of(node)).filter((type) => types.promisedBy(type) && !isAllowed(type, allowed, types));
  let mayBeMissing = false;
  const passed: Place[] = [];
  const stopsAt = (place: Place): boolean => {
    const { node, path } = place;
    if (options.isOwn?.(place)) return true;
    passed.push(place);
    mayBeMissing ||=
      path.length === 0 &&
      (isCall(node) ||
        is(node, "PropertyAccessExpression") ||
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
    return (
      (path.length === 0 ? !branchesOf(node) || !is(node, "ParenthesizedExpression") : Boolean(isDeclared)) &&
      wrongAt(place)?.length === 0
    );
  };
  const { made, outside, stopped, gap } = search.originsOf(value, { stopsAt, byName: search.byName });

  /** A test on the way may have ruled an origin out. A cast changes the type too, and lets it through. */
  const isRuledOut = (origin: Place, type: Type): boolean =>
    suspects !== undefined &&
    suspects.length > 0 &&
    !types.mentionsGeneric(type) &&
    origin !== value &&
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
      isMade && level < BUDGETS.literalLevels ? fitOfParts(origin, allowed, search, options, level + 1) : undefined;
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

const isAllowed = (type: Type, allowed: Type, types: Types): boolean => types.isAssignable(type, allowed);

/** Whether no value of a type is allowed, short of an object that is two things at once. */
function isForeignTo(type: Type, allowed: Type, types: Types): boolean {
  if (types.isGeneric(type) || types.has(type, "Any", "Unknown", "Never")) return false;
  return types.membersOf(allowed).every((member) => {
    if (types.overlaps(type, member)) return false;
    const isGeneric = types.mentionsGeneric(type) || types.mentionsGeneric(member);
    return (
      !isGeneric ||
      !(types.isObject(type) || types.has(type, "StringLike", "NumberLike")) ||
      (!types.isGeneric(member) && types.isObject(type) !== types.isObject(member))
    );
  });
}

/** A variable that is only declared, or a parameter of the very function that widens: its type is all there is to know. */
function isContract(node: Node, site: Node): boolean {
  const declaration =
    is(node, "Identifier") && !isVariableName(node)
      ? undefined
      : ancestorOf(node, (each) => is(each, "Parameter", "VariableStatement"));
  if (is(declaration, "Parameter"))
    return (
      is(declaration.parent, "FunctionDeclaration") &&
      contains(declaration.parent, site) &&
      hasModifier(declaration.parent, "ExportKeyword")
    );
  return declaration ? hasModifier(declaration, "DeclareKeyword") : is(node, "Identifier");
}

/** A value that some declared type on its way cannot have has been sent elsewhere by a test. */
function withTestDoubt(origin: Place, wrong: readonly Type[], types: Types): Place {
  const isBarred = ({ node, path }: Place): boolean => {
    const declared = is(node, "Identifier") && !isVariableName(node) ? types.at(node, path) : [];
    return (
      declared.length > 0 &&
      !declared.some((type) => types.mentionsGeneric(type) || wrong.some((each) => types.overlaps(each, type)))
    );
  };
  const isCompound = isUpdate(origin.node);
  return !origin.doubt && !isCompound && trailOf(origin.previous).some(isBarred)
    ? { ...origin, doubt: because("run-time-choice", "a test at run time may keep the value from the write") }
    : origin;
}

/** A new list or object is as narrow as its parts, whatever its context made of its type. */
function fitOfParts(origin: Place, allowed: Type, search: Search, options: FitOptions, level: number): Fit | undefined {
  const { types, calls } = search.model;
  const { node } = origin;
  const part = (step: Step, type: Type): Fit =>
    fitOf({ ...origin, path: [step], previous: origin }, type, search, options, level);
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
        fitOf({ ...origin, node: operandOf(each), path: [], previous: origin }, allowed, search, options, level) ===
        FITS;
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
