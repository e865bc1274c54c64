import type { Place } from "../../flow/places.js";
import type { Model } from "../../semantic/model.js";
import { wrapped } from "../../syntax/expressions.js";
import { is, nameOf } from "../../syntax/nodes.js";
import { parameterAt } from "../holders/trace.js";
import { calledFrom, callsGiven, readsPropertyOf, type StateLibrary } from "./library.js";

const PACKAGES = /^(@tanstack\/(\w+-query|query-core)|react-query)$/;

/** `select` and the updater of `setQueryData` are given the cached data itself. */
function isGivenCachedData(place: Place, model: Model): boolean {
  const { routine, index } = parameterAt(place, model) ?? {};
  if (!routine || index !== 0) return false;
  const member = is(routine, "MethodDeclaration") ? routine : wrapped(routine).parent;
  if (nameOf(member) === "select") return calledFrom(PACKAGES, member.parent.parent, model) !== undefined;
  return callsGiven(routine, model).some(
    ({ call, at }) => at === 1 && /^setQuer(y|ies)Data$/.test(calledFrom(PACKAGES, call, model) ?? ""),
  );
}

export const TANSTACK_QUERY: StateLibrary = {
  modules: ["@tanstack/react-query", "@tanstack/vue-query", "react-query"],
  isUsedIn: ({ text }) => /["'/](react|vue|solid)-query["']|@tanstack\/query-core/.test(text),
  stateAt(place, model) {
    const { node, path } = place;
    const isCached =
      (path[0] === ".data" && readsPropertyOf(PACKAGES, place, model)) ||
      /^(get|ensure|fetch)Query(Data)?$/.test(calledFrom(PACKAGES, node, model) ?? "") ||
      isGivenCachedData(place, model);
    const harm = "the cached data of a query, so every other user of that query sees the change, unannounced";
    return isCached ? { node, harm, cure: "Change a copy." } : undefined;
  },
};
