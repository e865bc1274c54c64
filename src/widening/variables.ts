import type ts from "typescript";
import type { Analysis } from "./analysis.js";
import { callersOf } from "./callers.js";
import { fieldOrigins, staticOrigins } from "./instances.js";
import { rootOf } from "./names.js";
import { inFrames } from "./origins.js";
import { ANY_ELEMENT, ANY_KEY, type Frame, isElementStep, type Place, type Step } from "./places.js";
import { type Store, storesSeenBy, storesThrough } from "./stores.js";
import {
  bodyAround,
  is,
  isClass,
  isRoutine,
  keyOf,
  nameNodeOf,
  type Node,
  operandOf,
  parametersOf,
  type Routine,
} from "./syntax.js";

/** Where the value of a variable, as `place` sees it, comes from. */
export function variableOrigins(declaration: Node | undefined, place: Place, analysis: Analysis): Place[] | undefined {
  const { node, path, frames } = place;
  if (keyOf(node) === "undefined") return path.length > 0 ? [] : undefined;
  if (!declaration || nameNodeOf(declaration) === node) return undefined;
  if (isRoutine(declaration)) return [{ node: declaration, path, frames }];
  if (is(declaration, "ExportAssignment")) return [{ node: operandOf(declaration), path, frames }];
  if (isClass(declaration)) return staticOrigins(declaration, place, analysis);
  if (!is(declaration, "VariableDeclaration", "Parameter", "BindingElement")) return undefined;

  const stores = storesThrough(analysis.names.usesOf(declaration), path, frames, analysis);
  const first: Store = { at: rootOf(declaration), values: [], replaces: true };
  const isReplaced = stores.some(({ replaces }) => replaces);
  const { seen } = isReplaced
    ? storesSeenBy(node, [first, ...stores], bodyAround(declaration))
    : { seen: [first, ...stores] };
  if (seen.includes(first)) {
    // Its name stands for a value that the source does not show.
    first.values = declaredOrigins(declaration, path, frames, analysis) ?? [
      { node: declaration.name, path, frames },
      ...unknownInstanceOrigins(declaration.name, path, analysis),
    ];
  }
  return seen.flatMap(({ values }) => values);
}

function unknownInstanceOrigins(name: Node, path: Step[], analysis: Analysis): Place[] {
  if (!path[0]?.startsWith(".")) return [];
  const classes = analysis.types
    .at({ node: name, path: [] })
    .flatMap((type) => analysis.program.declarationsOfType(type));
  return classes.filter(isClass).flatMap((own) => fieldOrigins(own, { path, frames: [] }, undefined, analysis) ?? []);
}

/** What a variable, a parameter or a part of a pattern starts as. */
export function declaredOrigins(
  declaration: Node,
  path: Step[],
  frames: Frame[],
  analysis: Analysis,
): Place[] | undefined {
  if (is(declaration, "Parameter")) return parameterOrigins(declaration, path, frames, analysis);
  if (is(declaration, "BindingElement")) {
    const { parent, propertyName, name, dotDotDotToken, initializer } = declaration;
    const isList = is(parent as Node, "ArrayBindingPattern");
    const step = isList
      ? `[${parent.elements.indexOf(declaration as never)}]`
      : `.${keyOf(propertyName ?? name) ?? ""}`;
    // A rest is a new collection of the same elements.
    if (dotDotDotToken && path.length === 0) return [];
    const restPath = isList && isElementStep(path[0]) ? [ANY_ELEMENT, ...path.slice(1)] : path;
    const taken = declaredOrigins(parent.parent, dotDotDotToken ? restPath : [step, ...path], frames, analysis);
    return initializer ? [...(taken ?? [{ node: name, path, frames }]), { node: initializer, path, frames }] : taken;
  }
  const { initializer, parent } = declaration as ts.VariableDeclaration;
  if (initializer) return [{ node: initializer, path, frames }];
  if (is(parent.parent, "ForOfStatement")) return [{ ...iterated(parent.parent.expression, path, analysis), frames }];
  // A variable that is declared first and assigned later has no value of its own.
  const isAssignedLater =
    is(parent.parent, "VariableStatement") && !(parent.parent as Node as ts.VariableStatement).modifiers?.length;
  return isAssignedLater ? [] : undefined;
}

/** A map gives pairs of a key and a value. */
function iterated(node: Node, path: Step[], { types }: Analysis): Pick<Place, "node" | "path"> {
  const [slot, ...rest] = path;
  const isPair = (slot === "[0]" || slot === "[1]") && types.at({ node, path: [ANY_KEY] }).length > 0;
  return { node, path: isPair ? [slot === "[0]" ? ANY_KEY : ANY_ELEMENT, ...rest] : [ANY_ELEMENT, ...path] };
}

function parameterOrigins(
  parameter: ts.ParameterDeclaration,
  path: Step[],
  frames: Frame[],
  analysis: Analysis,
): Place[] | undefined {
  const callee = parameter.parent;
  if (!isRoutine(callee)) return undefined;
  const index = parametersOf(callee).indexOf(parameter);
  const calls = callsRunning(callee, frames, analysis);
  const { initializer } = parameter;
  if (calls.length === 0)
    return (
      initializer && [
        { node: parameter.name, path, frames },
        { node: initializer, path, frames },
      ]
    );
  return calls.flatMap(({ frame, outer, picked }) => {
    const given = frame.argument(index, path, parameter.dotDotDotToken !== undefined);
    const fallback = { node: initializer ?? parameter.name, path, frames: [frame, ...outer] };
    const isOmitted = !given || given.some(({ node }) => keyOf(node) === "undefined");
    return [...inFrames(given ?? [], outer), ...(isOmitted ? [fallback] : [])].map((each) => ({ ...each, picked }));
  });
}

/** The call of `callee` among `frames`, with the frames around it. If there is none, each call that it has. */
export function callsRunning(
  callee: Routine,
  frames: Frame[],
  analysis: Analysis,
): { frame: Frame; outer: Frame[]; picked?: Frame[] }[] {
  const at = frames.findIndex((frame) => frame.callee === callee);
  if (at >= 0) return [{ frame: frames[at]!, outer: frames.slice(at + 1) }];
  return callersOf(callee, analysis).map((frame) => ({
    frame,
    outer: frame.within ?? [],
    picked: [frame, ...(frame.within ?? [])],
  }));
}
