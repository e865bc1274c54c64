// Follows a list back, by sure steps only, until something is found that holds it.
import type ts from "typescript";
import { DOUBTS, type Origins, type Place } from "../../flow/places.js";
import { Search } from "../../flow/search.js";
import { rootOf, takenBy } from "../../semantic/assignments.js";
import type { Model } from "../../semantic/model.js";
import { isCallStep, meet, type Path, propertyStep, SOME, whole } from "../../semantic/paths.js";
import { assignmentsBefore } from "../../semantic/properties.js";
import { accessedName, isAccess, isAssignment, unwrapped, wrapped } from "../../syntax/expressions.js";
import { guardsOf } from "../../syntax/guards.js";
import { contains, is, type Node, operatorOf } from "../../syntax/nodes.js";
import { parametersOf } from "../../syntax/routines.js";
import { isAssigned, isVariableName } from "../../syntax/targets.js";
import { methodCallAt } from "../lists.js";
import { accessOn, returnerOf } from "../uses.js";

/** What a search makes of a place: evidence, the end of that route, or nothing yet. */
export type Reading<Evidence> = Evidence | "stop" | undefined;

export interface Traced<Evidence> extends Origins {
  found: { evidence: Evidence; place: Place }[];
}

export function traceBack<Evidence extends object>(
  node: Node,
  model: Model,
  read: (place: Place) => Reading<Evidence>,
): Traced<Evidence> {
  const found: Traced<Evidence>["found"] = [];
  const stopsAt = (place: Place): boolean => {
    if ((place.doubt && place.doubt !== DOUBTS.key) || place.path.some(isCallStep)) return true;
    // The left side of `&&` is its value only when that is falsy.
    const { parent } = place.node;
    if (operatorOf(parent) === "AmpersandAmpersandToken" && (parent as ts.BinaryExpression).left === place.node)
      return true;
    const evidence = read(place);
    if (typeof evidence === "object") found.push({ evidence, place });
    return evidence !== undefined;
  };
  const start = { node, path: [], context: undefined };
  return { ...new Search(model).originsOf(start, { stopsAt, isAside: true, isExact: true }), found };
}

/** Where a place is the name of a parameter, or a part of one: its function, and the path inside the argument. */
export function parameterAt(
  { node, path }: Place,
  model: Model,
): { routine: Node; index: number; path: Path } | undefined {
  const parameter = isVariableName(node) ? rootOf(node).parent : undefined;
  if (!is(parameter, "Parameter")) return undefined;
  const steps = takenBy(node, [whole(parameter)], false, model)[0]?.from ?? [];
  const routine = parameter.parent;
  return { routine, index: parametersOf(routine).indexOf(parameter), path: [...(steps as Path), ...path] };
}

/** Whether something is stored on the way from a value to the list. `a.b = a.b ?? []` keeps what is there. */
function storesAlong(value: Node, [step, ...rest]: Path): boolean {
  const access = step === undefined ? undefined : accessOn(value);
  if (!access) return false;
  const name = accessedName(access);
  if (name === "set" && methodCallAt(wrapped(access).parent)) return true;
  if (meet(name === undefined ? SOME : propertyStep(name), step!) === "no") return false;
  if (!isAssigned(access)) return storesAlong(access, rest);
  const { parent } = wrapped(access);
  if (!isAssignment(parent)) return true;
  const given = unwrapped(parent.right);
  const keeps = is(given, "BinaryExpression") && given.left.getText() === access.getText();
  return operatorOf(parent) === "EqualsToken" && !keeps;
}

/** Whether the list may no longer be the one that was there at first. */
export function mayBeReplaced({ node, path }: Place, model: Model): boolean {
  const { symbols } = model;
  if (isAccess(node)) return assignmentsBefore(node, model).some(({ parent }) => operatorOf(parent) === "EqualsToken");
  const variable = is(node, "Identifier") && !isVariableName(node) ? symbols.variableOf(node) : undefined;
  if (!variable) return false;
  if (path.length > 0 && symbols.referencesOf(variable).some((use) => storesAlong(use, path))) return true;
  // A function that copies hands back its argument only where that is no list, or an empty one.
  const isTested = (): boolean =>
    guardsOf(node).some(
      ({ test, holds }) =>
        !(holds && methodCallAt(test)?.name === "isArray") &&
        symbols.referencesOf(variable).some((use) => contains(test, use)),
    );
  return is(variable, "Parameter") && returnerOf(node) !== undefined && isTested();
}
