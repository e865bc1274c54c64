import type ts from "typescript";
import type { Place } from "../../flow/places.js";
import type { Model } from "../../semantic/model.js";
import { nameOfStep } from "../../semantic/paths.js";
import { isAccess, isCall, unwrapped, wrapped } from "../../syntax/expressions.js";
import { is, type Node } from "../../syntax/nodes.js";
import { isInlineFunction } from "../../syntax/routines.js";
import type { Reading } from "../holders/trace.js";

/** A value that a framework takes to be immutable. */
export interface State {
  /** Where the framework hands it out. */
  node: Node;
  /** Completes "changes ...": whose it is, and what then goes wrong. */
  harm: string;
  /** What to do instead. */
  cure: string;
}

export interface StateLibrary {
  /** Without their types, the library's values cannot be told. */
  modules: string[];
  /** By the text alone, and erring towards yes. */
  isUsedIn(file: ts.SourceFile): boolean;
  stateAt(place: Place, model: Model): Reading<State>;
}

/** The name under which one of some packages declares the function that a call calls. */
export function calledFrom(packages: RegExp, call: Node | undefined, { symbols }: Model): string | undefined {
  const callee = is(call, "CallExpression") ? unwrapped(call.expression) : undefined;
  if (!isAccess(callee) && !is(callee, "Identifier")) return undefined;
  const { packageName = "", name } = symbols.declarationsOf(callee);
  return packages.test(packageName) ? name : undefined;
}

/** The calls that are given a function, written in place or by its name, each with the position of the argument. */
export function callsGiven(routine: Node, { symbols }: Model): { call: ts.CallExpression; at: number }[] {
  const { parent } = wrapped(routine);
  const named = is(routine, "FunctionDeclaration") ? routine : is(parent, "VariableDeclaration") ? parent : undefined;
  const uses = named ? symbols.referencesOf(named) : isInlineFunction(routine) ? [routine] : [];
  return uses.map(wrapped).flatMap((use) => {
    const call = use.parent;
    const at = is(call, "CallExpression") ? [...call.arguments].indexOf(use as never) : -1;
    return at < 0 ? [] : { call: call as ts.CallExpression, at };
  });
}

/** Whether the first step of a place's path is to a property that one of some packages declares. */
export function readsPropertyOf(packages: RegExp, { node, path }: Place, { types }: Model): boolean {
  const hasType = isCall(node) || isAccess(node) || is(node, "Identifier");
  return (hasType ? types.at(node, []) : [])
    .filter(types.isObject)
    .some((type) => packages.test(types.propertyOf(type, nameOfStep(path[0]) ?? "")?.declarations().packageName ?? ""));
}
