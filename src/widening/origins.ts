// The model. A place names a value, and `originsOf` takes it one step back to where it came from.
// The same steps find the aliases of a collection, the values written to it, and the targets of a call.
import type { Analysis } from "./analysis.js";
import { builtInResult } from "./built-ins.js";
import { calleesOf, frameOfCall } from "./calls.js";
import { classNamedBy } from "./classes.js";
import { fieldOrigins, thisOrigins } from "./instances.js";
import {
  ANY_ELEMENT,
  elementStep,
  type Frame,
  isElementStep,
  itemsAt,
  keyOfPlace,
  mayMeet,
  type Origin,
  type Place,
  type Step,
} from "./places.js";
import {
  branchesOf,
  type Call,
  is,
  isCall,
  isCast,
  isRoutine,
  keyOf,
  memoized,
  nameOf,
  type Node,
  nodesIn,
  operandOf,
  resultsOf,
} from "./syntax.js";
import { variableOrigins } from "./variables.js";

/** Longer paths come from recursive types, and deeper calls from recursion. */
const LONGEST_PATH = 4;
const DEEPEST_CALL = 8;
const STEPS_TO_A_LEAF = 30;
/** Finding what a call runs may take finding what another runs. */
const NESTED_SEARCHES = 2;

export const inFrames = (origins: Origin[], frames: Frame[]): Place[] =>
  origins.map(({ node, path }) => ({ node, path, frames }));

/** Where a value may have come from. `undefined` if it is made here, or the source does not show. */
export function originsOf(place: Place, analysis: Analysis): Place[] | undefined {
  const [known, key] = [knownOrigins(analysis), `${keyOfPlace(place)} ${isSeekingCallee()}`];
  if (!known.has(key)) known.set(key, findOrigins(place, analysis));
  return known.get(key);
}

const knownOrigins = memoized<Analysis, Map<string, Place[] | undefined>>(() => new Map());

function findOrigins(place: Place, analysis: Analysis): Place[] | undefined {
  const { node, path, frames } = place;
  if (path.length > LONGEST_PATH) return undefined;
  const inside = (each: Node, steps: Step[] = path): Place => ({ node: each, path: steps, frames });
  const branches = isCast(node) ? [operandOf(node)] : branchesOf(node);
  if (branches) return branches.map((each) => inside(each));
  if (is(node, "Identifier")) return variableOrigins(analysis.names.declarationOf(node), place, analysis);
  if (is(node, "ThisKeyword", "SuperKeyword")) return thisOrigins(place, analysis);
  if (is(node, "PropertyAccessExpression")) {
    const exported = analysis.names.throughNamespace(node);
    return exported
      ? variableOrigins(exported, place, analysis)
      : [inside(node.expression, [`.${keyOf(node.name)}`, ...path])];
  }
  if (is(node, "ElementAccessExpression"))
    return [inside(node.expression, [elementStep(node.argumentExpression), ...path])];
  if (isCall(node)) return callOrigins(node, place, analysis);

  const [step, ...rest] = path;
  if (step === undefined) return undefined;
  if (is(node, "ArrayLiteralExpression"))
    return isElementStep(step) ? inFrames(itemsAt(node.elements, step, rest), frames) : undefined;
  if (is(node, "ObjectLiteralExpression", "JsxAttributes"))
    return inFrames(propertyOrigins([...node.properties], step, rest), frames);
  const isNothing = is(node, "NullKeyword", "VoidExpression", "FalseKeyword");
  return isNothing ? [] : undefined;
}

function propertyOrigins(properties: Node[], step: Step, path: Step[]): Origin[] {
  const found: Origin[] = [];
  for (const property of properties.reverse()) {
    const name = nameOf(property);
    if (is(property, "SpreadAssignment", "JsxSpreadAttribute"))
      found.push({ node: property.expression, path: [step, ...path] });
    else if (name === undefined || mayMeet(`.${name}`, step)) {
      found.push(...valuesOfProperty(property).map((node) => ({ node, path })));
      // It hides whatever came before it.
      if (name !== undefined && step !== ANY_ELEMENT && !is(property, "SetAccessor")) break;
    }
  }
  return found;
}

function valuesOfProperty(property: Node): Node[] {
  if (is(property, "PropertyAssignment", "JsxAttribute")) return property.initializer ? [property.initializer] : [];
  if (is(property, "GetAccessor")) return resultsOf(property);
  return is(property, "ShorthandPropertyAssignment") ? [property.name] : is(property, "SetAccessor") ? [] : [property];
}

function callOrigins(call: Call, place: Place, analysis: Analysis): Place[] | undefined {
  const made = is(call, "NewExpression") ? classNamedBy(call.expression, analysis) : undefined;
  if (made) return place.path.length > 0 ? fieldOrigins(made, place, call, analysis) : undefined;
  const callees = calleesOf(call, place.frames, analysis);
  if (callees.length === 0) return builtInResult(call, place, analysis);
  return resultOrigins(
    callees.map((callee) => frameOfCall(callee, call)),
    place,
  );
}

/** What some calls return, along the path of `place`. */
export function resultOrigins(calls: Frame[], { path, frames }: Pick<Place, "path" | "frames">): Place[] | undefined {
  if (frames.length >= DEEPEST_CALL) return undefined;
  return calls.flatMap((frame) => {
    // A recursive call adds nothing that the outer one does not return.
    if (frames.some(({ call, callee }) => call === frame.call && callee === frame.callee)) return [];
    const { callee } = frame;
    if (!callee.asteriskToken) return resultsOf(callee).map((node) => ({ node, path, frames: [frame, ...frames] }));
    return (isElementStep(path[0]) ? nodesIn(callee, (node) => is(node, "YieldExpression"), isRoutine) : []).flatMap(
      (each) => {
        const delegates = is(each, "YieldExpression") && each.asteriskToken !== undefined;
        return operandOf(each)
          ? { node: operandOf(each), path: delegates ? path : path.slice(1), frames: [frame, ...frames] }
          : [];
      },
    );
  });
}

let searchesUnderWay = 0;

/** A function is seldom stored far from where it is called, so the search for one looks less far. */
export const isSeekingCallee = (): boolean => searchesUnderWay > 0;

/** The nodes at which the origins of a value end. */
export function leavesOf(start: Place, analysis: Analysis): Node[] {
  if (searchesUnderWay >= NESTED_SEARCHES) return [start.node];
  const leaves = new Set<Node>();
  const places = new Map([[keyOfPlace(start), start]]);
  searchesUnderWay++;
  try {
    for (const place of places.values()) {
      const origins = places.size > STEPS_TO_A_LEAF ? undefined : originsOf(place, analysis);
      if (!origins) leaves.add(place.node);
      for (const origin of origins ?? []) if (!places.has(keyOfPlace(origin))) places.set(keyOfPlace(origin), origin);
    }
  } finally {
    searchesUnderWay--;
  }
  return [...leaves];
}
