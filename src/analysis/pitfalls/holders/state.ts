// Whether a framework holds a collection, and takes it to be immutable.
import { isComponent } from "../../compiler/generated.js";
import type { Place } from "../../flow/places.js";
import { memoized } from "../../memo.js";
import type { Model } from "../../semantic/model.js";
import { isNamed } from "../../semantic/paths.js";
import { isAccess } from "../../syntax/expressions.js";
import { is, type Node } from "../../syntax/nodes.js";
import { bodyAround } from "../../syntax/routines.js";
import { STATE_LIBRARIES } from "../libraries/all.js";
import type { State, StateLibrary } from "../libraries/library.js";
import { mayBeReplaced, type Reading, traceBack } from "./trace.js";

/** An instance of a class, such as a store or an editor, manages its own fields. So does whoever has a ref. */
function isMeantToChange({ node, path }: Place, { types }: Model): boolean {
  if (path.includes(".current")) return true;
  const hasType = isAccess(node) || is(node, "Identifier", "ThisKeyword");
  return hasType && isNamed(path[0]) && types.at(node, []).some((type) => types.symbolOf(type)?.isClass);
}

function isOfModule(node: Node, { symbols }: Model): boolean {
  const variable = is(node, "Identifier") ? symbols.variableOf(node) : undefined;
  return variable !== undefined && is(bodyAround(variable), "SourceFile") && !isComponent(variable.getSourceFile());
}

function read(place: Place, libraries: StateLibrary[], model: Model): Reading<State> {
  if (isOfModule(place.node, model) || isMeantToChange(place, model) || mayBeReplaced(place, model)) return "stop";
  for (const library of libraries) {
    const state = library.stateAt(place, model);
    if (state) return state;
  }
  return undefined;
}

function finderFor(model: Model): (collection: Node) => State | undefined {
  const libraries = STATE_LIBRARIES.filter(({ isUsedIn }) => model.program.files.some(isUsedIn));
  return memoized((collection: Node) =>
    libraries.length > 0
      ? traceBack(collection, model, (place) => read(place, libraries, model)).found[0]?.evidence
      : undefined,
  );
}

const finders = new WeakMap<Model, ReturnType<typeof finderFor>>();

export const stateBehind = (collection: Node, model: Model): State | undefined =>
  (finders.get(model) ?? finders.set(model, finderFor(model)).get(model)!)(collection);
