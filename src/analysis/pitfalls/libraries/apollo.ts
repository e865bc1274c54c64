import { calledFrom, readsPropertyOf, type StateLibrary } from "./library.js";

const PACKAGE = /^@apollo\/client$/;

export const APOLLO: StateLibrary = {
  modules: ["@apollo/client", "@apollo/client/react"],
  isUsedIn: ({ text }) => text.includes("@apollo/client"),
  stateAt(place, model) {
    const { node, path } = place;
    const isCached =
      (/^\.(data|previousData)$/.test(path[0] ?? "") && readsPropertyOf(PACKAGE, place, model)) ||
      /^read(Query|Fragment)$/.test(calledFrom(PACKAGE, node, model) ?? "");
    const harm = "a result in Apollo's cache, which is shared, and frozen in development";
    return isCached ? { node, harm, cure: "Change a copy." } : undefined;
  },
};
