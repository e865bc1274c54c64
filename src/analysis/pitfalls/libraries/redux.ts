import type { Place } from "../../flow/places.js";
import type { Model } from "../../semantic/model.js";
import { isCall, unwrapped } from "../../syntax/expressions.js";
import { is, type Node } from "../../syntax/nodes.js";
import { isInlineFunction } from "../../syntax/routines.js";
import { parameterAt } from "../holders/trace.js";
import { lastNameOf } from "../lists.js";
import { calledFrom, callsGiven, type StateLibrary } from "./library.js";

const PACKAGES = /^(react-redux|redux|reselect|@reduxjs\/toolkit)$/;

/** A project's own `useAppSelector` is known by its type. */
function isSelecting(call: Node, model: Model): boolean {
  if (!is(call, "CallExpression") || !/Selector$/.test(lastNameOf(call.expression) ?? "")) return false;
  const { types } = model;
  return (
    calledFrom(PACKAGES, call, model) !== undefined ||
    types.at(call.expression, []).some((type) => PACKAGES.test(types.symbolOf(type)?.declarations().packageName ?? ""))
  );
}

/** A selector that makes a new list on each call hands out nothing of the store's. */
function makesNewList({ node, path }: Place, model: Model): boolean {
  const [selector] = isCall(node) ? (node.arguments ?? []) : [];
  const isNew = (result: Node): boolean =>
    is(result, "ArrayLiteralExpression") || (isCall(result) && model.calls.effectsOf(result).allocates === true);
  return path.length === 0 && isInlineFunction(selector) && model.resultsOf(selector).map(unwrapped).every(isNew);
}

export const REDUX: StateLibrary = {
  modules: ["react-redux", "@reduxjs/toolkit"],
  isUsedIn: ({ text }) => /["'](react-redux|redux|reselect|@reduxjs\/toolkit)["']/.test(text),
  stateAt(place, model) {
    const { node } = place;
    const routine = parameterAt(place, model)?.routine;
    const isInStore = routine
      ? callsGiven(routine, model).some(({ call }) => isSelecting(call, model))
      : calledFrom(PACKAGES, node, model) === "getState" || (isSelecting(node, model) && !makesNewList(place, model));
    const harm = "the Redux store, which throws where the store is frozen, and otherwise tells no subscriber";
    return isInStore ? { node, harm, cure: "Change a copy, or dispatch an action." } : undefined;
  },
};
