import type ts from "typescript";
import type { Analysis } from "./analysis.js";
import { assignmentTo } from "./assignments.js";
import { callersOf } from "./callers.js";
import { calleesOf } from "./calls.js";
import type { Widening } from "./edges.js";
import { METHODS, mutates } from "./methods.js";
import {
  bodyAround,
  branchesOf,
  is,
  isCall,
  isInlineFunction,
  isRoutine,
  keyOf,
  nameOf,
  type Node,
  operatorOf,
  parametersOf,
  wrapped,
} from "./syntax.js";

/** The expression to spread into a copy, where a copy would compile. */
export function copyable({ place, node, narrow, wide }: Widening, { types, program }: Analysis): Node | undefined {
  const copied = wrapped(node);
  const isPlain = wide.isTuple || program.nameOf(wide.type) === "Array";
  const isValue =
    node === place.node && place.path.length === 0 && !is(node.parent, "PropertyDeclaration", "Parameter");
  const isInitializer = is(node.parent, "PropertyDeclaration", "Parameter") && node.parent.initializer === node;
  // Spreading a promise, or a value that may be missing, would throw.
  const members = types.membersOf(types.of(copied));
  const isArray = types.collectionsAmong([...members]).length === members.length;
  return narrow.kind === "array" && isPlain && isArray && (isValue || (isInitializer && place.path.length === 0))
    ? copied
    : undefined;
}

/** The array type to make read-only, where all code that sees it only reads. */
export function tightenable({ place, node }: Widening, analysis: Analysis): Node | undefined {
  let flow = node;
  while (branchesOf(flow.parent)?.includes(flow) && operatorOf(flow.parent) !== "EqualsToken") flow = flow.parent;
  const target = place.path.length === 0 && node === place.node ? declarationGiven(flow, analysis) : undefined;
  const annotation = arrayAnnotation((target as ts.VariableDeclaration | undefined)?.type);
  if (!target || annotation?.getSourceFile() !== node.getSourceFile()) return undefined;
  return readersOf(target, analysis)?.every((use) => onlyReads(use, analysis)) ? annotation : undefined;
}

function declarationGiven(flow: Node, analysis: Analysis): Node | undefined {
  const { names, program, types } = analysis;
  const { parent } = flow;
  if (isCall(parent)) {
    const [callee, ...others] = calleesOf(parent, [], analysis);
    const parameter =
      callee && others.length === 0 ? parametersOf(callee)[parent.arguments!.indexOf(flow as never)] : undefined;
    return parameter?.dotDotDotToken || parameter?.modifiers?.length ? undefined : parameter;
  }
  if (is(parent, "ReturnStatement", "ArrowFunction")) return bodyAround(flow);
  if (is(parent, "BinaryExpression"))
    return is(parent.left, "Identifier") ? names.declarationOf(parent.left) : undefined;
  if (!is(parent, "PropertyAssignment", "ShorthandPropertyAssignment")) return parent;
  const holder = program.contextualTypeOf(parent.parent);
  return (holder ? types.membersOf(holder) : []).flatMap(
    (type) => program.propertyOf(type, nameOf(parent) ?? "")?.declarations() ?? [],
  )[0];
}

/** The expressions that have the declared type. `undefined` where a change of it may show elsewhere too. */
function readersOf(target: Node, analysis: Analysis): Node[] | undefined {
  const { names } = analysis;
  if (isRoutine(target)) {
    const isFree =
      is(target, "FunctionDeclaration") || (is(target.parent, "VariableDeclaration") && !target.parent.type);
    return isFree ? callersOf(target, analysis).map(({ call }) => call) : undefined;
  }
  if (is(target, "VariableDeclaration", "Parameter"))
    return is(target.name, "Identifier") ? names.usesOf(target) : undefined;
  const name = nameOf(target) ?? "";
  // The object may be handed whole to a type that wants the array mutable, so any other mention of the key counts.
  const mentions = names
    .membersNamed(name)
    .filter((each) => is(each, "BindingElement") || (is(each, "PropertyDeclaration") && each !== target));
  const holder = is(target, "PropertyDeclaration") ? undefined : target.parent.parent;
  const isLocal =
    !holder ||
    (is(holder, "VariableDeclaration", "Parameter") &&
      names.usesOf(holder).every(({ parent }) => is(parent, "PropertyAccessExpression")));
  return isLocal && mentions.length === 0
    ? names.accessesOf(name).filter((access) => names.declarationsOf(access.name).inSource.includes(target))
    : undefined;
}

function onlyReads(use: Node, { types, program }: Analysis): boolean {
  const node = wrapped(use);
  const { parent } = node;
  if (
    assignmentTo(node) ||
    is(parent, "SpreadElement", "ForOfStatement", "ExpressionStatement", "IfStatement", "PrefixUnaryExpression")
  )
    return true;
  if (is(parent, "ElementAccessExpression")) return !assignmentTo(parent) && !is(parent.parent, "DeleteExpression");
  if (is(parent, "PropertyAccessExpression")) {
    const method = METHODS.get(keyOf(parent.name)!);
    const [callback] = isCall(parent.parent) ? (parent.parent.arguments ?? []) : [];
    const mayTakeArray =
      method?.gives && !(isInlineFunction(callback) && callback.parameters.length < method.gives.length);
    return !mutates(method) && !assignmentTo(parent) && !mayTakeArray;
  }
  const expected = program.contextualTypeOf(node);
  return expected !== undefined && isCall(parent) && types.collectionsAmong(types.settled(expected)).length === 0;
}

function arrayAnnotation(type: Node | undefined): Node | undefined {
  if (is(type, "UnionType")) {
    const arrays = type.types.flatMap((member) => arrayAnnotation(member) ?? []);
    return arrays.length === 1 ? arrays[0] : undefined;
  }
  return is(type, "ArrayType", "TupleType") || (is(type, "TypeReference") && keyOf(type.typeName) === "Array")
    ? type
    : undefined;
}
