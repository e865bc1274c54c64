import type { Analysis } from "./analysis.js";
import { builtInCallbacks } from "./callers.js";
import { frameOf, routinesAt } from "./calls.js";
import { globalCalledBy, methodCallOf, METHODS } from "./methods.js";
import { inFrames, resultOrigins } from "./origins.js";
import {
  ANY_ELEMENT,
  ANY_KEY,
  elementStep,
  isElementStep,
  itemsOf,
  type Origin,
  type Place,
  type Step,
} from "./places.js";
import { type Call, is, isCall, isInlineFunction, keyOf, type Node, parametersOf } from "./syntax.js";
import { writeByCall } from "./writes.js";

/** Where the result of a call of the standard lib comes from. `undefined` for one that makes it anew. */
export function builtInResult(call: Call, place: Place, analysis: Analysis): Place[] | undefined {
  const { path, frames } = place;
  const origins = is(call, "NewExpression") ? constructed(call, path, analysis) : staticResult(call, path);
  if (origins) return inFrames(origins, frames);

  const { receiver, name = "", given = [] } = methodCallOf(call) ?? {};
  const method = METHODS.get(name);
  if (!receiver || !method?.returns) return undefined;
  const [step, ...rest] = path;
  const fromCallback = (steps: Step[]): Place[] | undefined => {
    const callbacks = given[0] ? routinesAt(given[0], frames, analysis) : [];
    const calls = callbacks.flatMap((callee) => builtInCallbacks(call, callee)[0] ?? frameOf(callee, call, []));
    return calls.length > 0 ? resultOrigins(calls, { path: steps, frames }) : undefined;
  };
  const stored = (steps: Step[]): Origin[] =>
    (writeByCall(call)?.stored ?? [])
      .filter((each) => each.step !== ANY_KEY)
      .map(({ value }) => ({ ...value, path: [...value.path, ...steps] }));

  if (method.returns === "receiver")
    return inFrames([{ node: receiver, path }, ...(isElementStep(step) ? stored(rest) : [])], frames);
  if (method.returns === "element") {
    return inFrames(
      [{ node: receiver, path: [method.isKeyed ? elementStep(given[0]) : ANY_ELEMENT, ...path] }, ...stored(path)],
      frames,
    );
  }
  if (method.returns === "result") {
    const seed = method.gives?.[0] === "accumulator" && given[1] ? [{ node: given[1], path, frames }] : [];
    return fromCallback(path)?.concat(seed);
  }
  if (!isElementStep(step)) return undefined;
  const elements = [ANY_ELEMENT, ...rest];
  const flattened = (origin: Origin): Origin =>
    analysis.types.at({ ...origin, path: [...origin.path, ANY_ELEMENT] }).length > 0
      ? { ...origin, path: [...origin.path, ...elements] }
      : { ...origin, path: [...origin.path, ...rest] };
  switch (method.returns) {
    case "results":
      return fromCallback(rest);
    case "flat results":
      return fromCallback([])?.map((each) => ({ ...each, ...flattened(each) }));
    case "flat copy":
      return inFrames([flattened({ node: receiver, path: [ANY_ELEMENT] })], frames);
    case "entries":
      return entryOrigins(receiver, rest)?.map((each) => ({ ...each, frames }));
    case "copy": {
      const added = given.slice(method.copiesFrom ?? given.length);
      const items = name === "concat" ? itemsOf(added, []).map(flattened) : itemsOf(added, rest);
      return inFrames([{ node: receiver, path: elements }, ...items], frames);
    }
  }
}

/** The second of each pair that `entries` gives. */
const entryOrigins = (node: Node, [slot, ...rest]: Step[]): Origin[] | undefined =>
  slot === "[1]" ? [{ node, path: [ANY_ELEMENT, ...rest] }] : undefined;

function staticResult(call: Call, path: Step[]): Origin[] | undefined {
  const given = [...(call.arguments ?? [])];
  const [node] = given;
  const [step, ...rest] = path;
  const name = globalCalledBy(call);
  if (!node) return undefined;
  if (name === "Promise.resolve" || name === "Object.freeze") return [{ node, path }];
  if (name === "Object.assign") return step === undefined ? [{ node, path }] : itemsOf(given, path);
  if (!isElementStep(step)) return undefined;
  if (name === "Promise.all") return [{ node, path }];
  if (name === "Array.of") return itemsOf(given, rest);
  if (name === "Object.entries") return entryOrigins(node, rest);
  return name === "Object.values" || (name === "Array.from" && given.length === 1)
    ? [{ node, path: [ANY_ELEMENT, ...rest] }]
    : undefined;
}

function constructed(call: Call, path: Step[], { names, types }: Analysis): Origin[] | undefined {
  const [node] = call.arguments ?? [];
  const [step, ...rest] = path;
  const name = keyOf(call.expression);
  if (name === "Promise" && isInlineFunction(node)) {
    const [resolve] = parametersOf(node);
    return (resolve ? names.usesOf(resolve) : []).flatMap(({ parent }) =>
      isCall(parent) ? itemsOf(parent.arguments ?? [], path) : [],
    );
  }
  if (step === undefined || step.startsWith(".") || !/^(Set|Map|WeakMap|Array)$/.test(name ?? "")) return undefined;
  if (!node || name === "Array") return [];
  const isCopy =
    name === "Set" || types.collectionsAmong(types.at({ node, path: [] })).some(({ kind }) => kind === "map");
  return [{ node, path: isCopy ? path : [ANY_ELEMENT, step === ANY_KEY ? "[0]" : "[1]", ...rest] }];
}
