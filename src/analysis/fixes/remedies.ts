// The edits that an editor may suggest without asking the compiler.
import type ts from "typescript";
import { isMutatingMethod } from "../semantic/built-ins.js";
import type { Model } from "../semantic/model.js";
import { branchesOf, isCall, unwrapped, wrapped } from "../syntax/expressions.js";
import { is, keyOf, nameOf, type Node, operatorOf } from "../syntax/nodes.js";
import { bodyAround, isClass, isFunction, isInlineFunction, parametersOf } from "../syntax/routines.js";
import { isAssigned } from "../syntax/targets.js";
import type { Widening } from "../findings/finding.js";

/** The expression to spread into a copy, where a copy would compile. */
export function copyable({ path, node, narrow, wide, argument }: Widening, { types }: Model): Node | undefined {
  const copied = wrapped(node);
  const isPlain = wide.isTuple || types.standardName(wide.type) === "Array";
  if (path.length > 0 || argument !== undefined || is(node, "PropertyDeclaration", "Parameter", "GetAccessor"))
    return undefined;
  // Spreading a promise, or a value that may be missing, would throw.
  const members = types.membersOf(types.of(copied));
  const isArray = types.collectionsAmong([...members]).length === members.length;
  return narrow.kind === "array" && isPlain && isArray ? copied : undefined;
}

/** The array type to make read-only, where all code that sees it only reads. */
export function tightenable({ path, node, argument }: Widening, model: Model): Node | undefined {
  let flow = node;
  while (branchesOf(flow.parent)?.includes(flow) && operatorOf(flow.parent) !== "EqualsToken") flow = flow.parent;
  const target = path.length === 0 && argument === undefined ? declarationGiven(flow, model) : undefined;
  const annotation = arrayAnnotation((target as ts.VariableDeclaration | undefined)?.type);
  if (!target || annotation?.getSourceFile() !== node.getSourceFile()) return undefined;
  return readersOf(target, model)?.every((use) => onlyReads(use, model)) ? annotation : undefined;
}

function declarationGiven(flow: Node, model: Model): Node | undefined {
  const { symbols, types } = model;
  const { parent } = flow;
  if (isCall(parent)) {
    const [callee, ...others] = symbols
      .declarationsOf(unwrapped(parent.expression))
      .inSource.map((each) => (is(each, "VariableDeclaration") && !each.type && each.initializer) || each);
    const parameter =
      (isFunction(callee) || isClass(callee)) && others.length === 0
        ? parametersOf(callee)[parent.arguments!.indexOf(flow as never)]
        : undefined;
    return parameter?.dotDotDotToken || parameter?.modifiers?.length ? undefined : parameter;
  }
  if (is(parent, "ReturnStatement", "ArrowFunction")) return bodyAround(flow);
  if (is(parent, "BinaryExpression"))
    return is(parent.left, "Identifier") ? symbols.variableOf(parent.left) : undefined;
  if (!is(parent, "PropertyAssignment", "ShorthandPropertyAssignment")) return parent;
  const holder = types.contextOf(parent.parent);
  return (holder ? types.membersOf(holder) : []).flatMap(
    (type) => types.propertyOf(type, nameOf(parent) ?? "")?.declarations().inSource ?? [],
  )[0];
}

/** The expressions that have the declared type. `undefined` where a change of it may show elsewhere too. */
function readersOf(target: Node, model: Model): Node[] | undefined {
  const { symbols } = model;
  if (isFunction(target)) {
    const isFree =
      is(target, "FunctionDeclaration") || (is(target.parent, "VariableDeclaration") && !target.parent.type);
    const uses = isFree ? symbols.referencesOf(is(target, "FunctionDeclaration") ? target : target.parent) : undefined;
    return uses?.every(({ parent }) => isCall(parent)) ? uses.map(({ parent }) => parent) : undefined;
  }
  if (is(target, "VariableDeclaration", "Parameter"))
    return is(target.name, "Identifier") ? symbols.referencesOf(target) : undefined;
  const name = nameOf(target) ?? "";
  // The object may be handed whole to a type that wants the array mutable, so any other mention of the key counts.
  const mentions = [
    ...symbols.named("bindings", name),
    ...symbols.named("members", name).filter((each) => is(each, "PropertyDeclaration") && each !== target),
  ];
  const holder = is(target, "PropertyDeclaration") ? undefined : target.parent.parent;
  const isLocal =
    !holder ||
    (is(holder, "VariableDeclaration", "Parameter") &&
      symbols.referencesOf(holder).every(({ parent }) => is(parent, "PropertyAccessExpression")));
  return isLocal && mentions.length === 0
    ? symbols.named("accesses", name).filter((access) => symbols.declarationsOf(access).inSource.includes(target))
    : undefined;
}

function onlyReads(use: Node, { types }: Model): boolean {
  const node = wrapped(use);
  const { parent } = node;
  if (
    isAssigned(node) ||
    is(parent, "SpreadElement", "ForOfStatement", "ExpressionStatement", "IfStatement", "PrefixUnaryExpression")
  )
    return true;
  if (is(parent, "ElementAccessExpression")) return !isAssigned(parent) && !is(parent.parent, "DeleteExpression");
  if (is(parent, "PropertyAccessExpression")) {
    const name = keyOf(parent.name)!;
    const [callback] = isCall(parent.parent) ? (parent.parent.arguments ?? []) : [];
    const arity = name.startsWith("reduce")
      ? 4
      : /^(forEach|map|flatMap|filter|some|every|find\w*)$/.test(name)
        ? 3
        : 0;
    const mayTakeArray = arity > 0 && !(isInlineFunction(callback) && callback.parameters.length < arity);
    return !isMutatingMethod(name) && !isAssigned(parent) && !mayTakeArray;
  }
  const expected = types.contextOf(node);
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
