// A value and the function that replaces it, taken apart in one pattern: `const { promise, resolve } = ...`.
import type ts from "typescript";
import { isAccess, unwrapped } from "../syntax/expressions.js";
import { initializerOf, is, type Node } from "../syntax/nodes.js";
import { partsOf } from "../syntax/targets.js";
import { libraryOf } from "./libraries/all.js";
import type { Cell } from "./libraries/library.js";
import type { Symbols } from "./symbols.js";

export interface BoundCell extends Cell {
  /** The call that makes it. */
  site: ts.CallExpression;
  /** The targets that the pattern gives the two to. */
  valueTarget: Node | undefined;
  setterTarget: Node | undefined;
}

/** How the result of a call is a cell, if it is one. */
export function cellMadeBy(site: Node | undefined, symbols: Symbols): Cell | undefined {
  const callee = is(site, "CallExpression") ? unwrapped(site.expression) : undefined;
  if (!isAccess(callee) && !is(callee, "Identifier")) return undefined;
  const declared = symbols.declarationsOf(callee);
  if (declared.isStandard)
    return declared.name === "withResolvers" ? { value: "promise", setter: "resolve" } : undefined;
  return libraryOf(declared)?.cells?.[declared.name ?? ""];
}

/** The cell of a call whose result a declaration takes apart. */
export function cellOfCall(site: Node | undefined, symbols: Symbols): BoundCell | undefined {
  const pattern = is(site?.parent, "VariableDeclaration") ? site.parent.name : undefined;
  const cell = pattern && !is(pattern, "Identifier") ? cellMadeBy(site, symbols) : undefined;
  const parts = cell ? partsOf(pattern!) : [];
  const targetOf = (wanted: string): Node | undefined => parts.find(({ key }) => key === wanted)?.target;
  if (!cell || parts.some(({ isRest }) => isRest)) return undefined;
  return {
    ...cell,
    site: site as ts.CallExpression,
    valueTarget: targetOf(cell.value),
    setterTarget: targetOf(cell.setter),
  };
}

/** The cell whose setter a call calls. */
export function cellSetBy(call: Node, symbols: Symbols): BoundCell | undefined {
  const setter = is(call, "CallExpression") ? (symbols.variableOf(call.expression) as Node | undefined) : undefined;
  const cell = is(setter, "BindingElement") ? cellOfCall(initializerOf(setter.parent.parent), symbols) : undefined;
  return cell?.setterTarget?.parent === setter ? cell : undefined;
}
