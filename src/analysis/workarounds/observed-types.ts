// The types that code can observe, as text that can be compared from one program to the next.
import type ts from "typescript";
import { writtenRangeOf } from "../compiler/generated.js";
import type { Type, TypedProgram } from "../compiler/program.js";
import { memoized } from "../memo.js";
import { isAccess, isCall, wrapped } from "../syntax/expressions.js";
import { isReference, isTypeSyntax } from "../syntax/file-index.js";
import { is, nameNodeOf, type Node, nodesIn } from "../syntax/nodes.js";
import { isFunction } from "../syntax/routines.js";

/** A printed type with the members of each union in order, which the compiler prints as it first met them. */
function withSortedUnions(printed: string): string {
  const tokens = (printed.match(/"(?:[^"\\]|\\.)*"|`[^`]*`|=>|[\w$.]+|\S/g) ?? []).reverse();
  const group = (): string => {
    let [done, members] = ["", [""]];
    const union = (): string => members.sort().join("|");
    for (let token = tokens.pop(); token !== undefined; token = tokens.pop()) {
      if (/^[)\]}>]$/.test(token)) return done + union() + token;
      if (token === "|") members.push("");
      else if (/^([,;:?]|=>|is)$/.test(token)) [done, members] = [done + union() + token, [""]];
      else members.push(`${members.pop()} ${token}${/^[([{<]$/.test(token) ? group() : ""}`);
    }
    return done + union();
  };
  let text = "";
  while (tokens.length > 0) text += group();
  return text;
}

const printers = new WeakMap<TypedProgram, (type: Type) => string>();

export function comparable(type: Type, program: TypedProgram): string {
  if (!printers.has(program))
    printers.set(
      program,
      memoized((each: Type) => withSortedUnions(program.printInFull(each))),
    );
  return printers.get(program)!(type);
}

const isDeclaredName = (node: Node): boolean =>
  nameNodeOf(node.parent) === node &&
  is(node.parent, "VariableDeclaration", "Parameter", "BindingElement", "PropertyDeclaration");

/** A callee's own type is no value's: its result stands for it. */
function isObservable(node: Node): boolean {
  const { parent } = wrapped(node);
  if (isCall(parent) && parent.expression === wrapped(node)) return false;
  if (is(node, "Identifier")) return isDeclaredName(node) || isReference(node);
  return isAccess(node) || isCall(node) || (isFunction(node) && !is(node, "Constructor"));
}

export interface Observation {
  /** Where the value ends, less one. Values that start together end apart. */
  offset: number;
  type: string;
}

/** Of each value of a file, or with `onlyUntyped` of each that is `any`. */
export function observationsIn(file: ts.SourceFile, program: TypedProgram, onlyUntyped: boolean): Observation[] {
  const values = nodesIn(file, isObservable, (node) => isTypeSyntax(node) || is(node, "ImportDeclaration"));
  const types = values.length > 0 ? program.typesOf(values) : [];
  return values.flatMap((node, at) => {
    // A function may end where a cast did.
    const [start, end] = writtenRangeOf(file, node.getStart(), node.end) ?? [];
    if (end === undefined || (onlyUntyped && !(types[at]!.flags & program.typeFlags.Any))) return [];
    return { offset: isFunction(node) ? start! : end - 1, type: onlyUntyped ? "any" : comparable(types[at]!, program) };
  });
}
