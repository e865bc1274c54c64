// A callee may see more than the signature of a call shows: through a constraint, in the implementation of an
// overload, as `this`, in a spread tuple, or behind `call`, `apply` and `bind`.
import type ts from "typescript";
import type { Comparison, Mismatches, WiderCollection } from "../../comparison/comparison.js";
import type { Signature, Type } from "../../compiler/program.js";
import { distinct } from "../../memo.js";
import type { Invocation } from "../../semantic/effects.js";
import type { Model } from "../../semantic/model.js";
import { listOf } from "../../semantic/operands.js";
import { EVERY, isIndex, type Path, propertyStep } from "../../semantic/paths.js";
import { accessedName, isAccess, isCall, isJsxTag, unwrapped } from "../../syntax/expressions.js";
import { is, literalOf, type Node, operandOf } from "../../syntax/nodes.js";
import { isFunction, parametersOf } from "../../syntax/routines.js";
import { type Edge, type Listed, meetingsOf } from "./site.js";
import { beyondContext, isLiteral } from "./sources.js";

const calleeOf = (call: Node): Node =>
  isJsxTag(call) ? call.tagName : isCall(call) ? call.expression : (call as ts.TaggedTemplateExpression).tag;

const isSpreading = (call: Node): boolean =>
  isCall(call) && [...(call.arguments ?? [])].some((each) => is(each, "SpreadElement"));

/** The compiler gives such an argument no context, even for a built-in. */
const spreadsTuple = (call: Node, { types }: Model): boolean =>
  isCall(call) &&
  [...(call.arguments ?? [])].some((each) => is(each, "SpreadElement") && types.isTuple(types.of(each.expression)));

const isBorrowing = (call: Node): boolean => {
  const callee = unwrapped(calleeOf(call));
  return isAccess(callee) && /^(call|apply|bind)$/.test(accessedName(callee) ?? "");
};

/** The signatures of a callee. The table of built-ins speaks for those of the standard lib, unless they are asked for. */
function signaturesAt(callee: Node, { types }: Model, withStandard = false): Signature[] {
  const members = types.at(callee, []).flatMap(types.constrained);
  return members
    .filter((type) => types.isObject(type) && (withStandard || !types.symbolOf(type)?.declarations().isStandard))
    .flatMap((type) => types.allSignaturesOf(type));
}

/** The parameters of the implementation behind some overloads. */
function implementedBy(callee: Node, { types }: Model): ts.ParameterDeclaration[] {
  const declarations = types.at(callee, []).flatMap((type) => types.symbolOf(type)?.declarations().inSource ?? []);
  const routine = declarations.find(isFunction) ?? declarations.find((each) => is(each, "ClassDeclaration"));
  return routine ? parametersOf(routine) : [];
}

/** Each argument with its position: the value at `path` inside `node`. */
function argumentsOf(
  { site, given }: Invocation,
  { types }: Model,
): { node: Node; path: Path; at: number; inner: Path }[] {
  let next = 0;
  return given.flatMap(({ node, from, to, copies }) => {
    const [first, ...inner] = to as string[];
    const isProp = first === ".0" && inner.every((step) => typeof step === "string");
    if (isJsxTag(site))
      return isProp ? { node: (is(node, "JsxExpression") && operandOf(node)) || node, path: [], at: 0, inner } : [];
    if (!copies && from.length === 0)
      return { node, path: [], at: (next = isIndex(first) ? Number(first!.slice(1)) + 1 : next + 1) - 1, inner: [] };
    const list = types.of(node);
    if (!types.isTuple(list)) return { node, path: [EVERY], at: next, inner: [] };
    return types
      .argumentsOf(list)
      .map((_, slot) => ({ node, path: [propertyStep(String(slot))], at: next++, inner: [] }));
  });
}

function edgesOf(call: Node, invocation: Invocation, model: Model, comparison: Comparison): Edge[] {
  const { types } = model;
  const signatures = signaturesAt(invocation.callee, model, spreadsTuple(call, model));
  const isUnchecked = isSpreading(call) || isBorrowing(call);
  const hiding = signatures.filter(({ isGeneric }) => isGeneric || isUnchecked);
  const implemented = signatures.length > 1 ? implementedBy(invocation.callee, model) : [];
  const isTrusted = signatures.every((each) => !each.declaration());
  const seenAs = (node: Node, prefix: Path, views: readonly Type[]): Edge => {
    const sift = (found: Mismatches): Mismatches => {
      const isPlain = isLiteral(node) && prefix.length === 0 && !isBorrowing(call);
      const { collections } = isPlain ? beyondContext(found, node, [], model) : found;
      // `T extends unknown[]` in a dependency says that it takes any list, and not that it writes to one.
      const isWritable = ({ wide }: WiderCollection): boolean => !isTrusted || !types.has(wide.slots[0]!, "Unknown");
      return { ...found, collections: collections.filter(isWritable), gap: isTrusted ? undefined : found.gap };
    };
    return {
      node: unwrapped(node),
      prefix,
      meetings: meetingsOf(types.exactlyAt(node, prefix), views, "constraint"),
      sift,
    };
  };
  const receivers = signatures.flatMap((each) => each.receiver() ?? []);
  const { receiver, constructs } = invocation;
  const asThis = receiver && !constructs && receivers.length > 0 ? seenAs(receiver, [], receivers) : [];
  const given = hiding.length + implemented.length > 0 ? argumentsOf(invocation, model) : [];
  const asArguments = given
    .filter(({ node }) => comparison.mayDiffer(types.of(node)) && !is(unwrapped(node), "AsExpression"))
    .map(({ node, path, at, inner }) => {
      const declared = hiding.flatMap((each) => types.parameterAt(each, at) ?? []);
      // `...all: T` has its elements from the constraint of `T`.
      const isInRest = hiding.some(
        (each) => each.hasRest && at >= each.named && types.isGeneric(each.parameters().at(-1)!.type()),
      );
      const parameter = implemented[at]?.dotDotDotToken ? undefined : implemented[at];
      const views = [
        ...(isUnchecked || isInRest ? declared : declared.filter(types.mentionsConstraint)),
        ...(parameter ? [types.of(parameter)] : []),
      ];
      return seenAs(node, path, inner.length > 0 ? views.flatMap((view) => types.along(view, inner)) : views);
    });
  return [asThis, ...asArguments].flat();
}

export function calleeEdgesIn(listed: Listed, model: Model, comparison: Comparison): Edge[] {
  const { types, symbols, calls, program } = model;
  const mayGiveObject = (call: Node): boolean => {
    const given = isCall(call) ? [...(call.arguments ?? [])] : undefined;
    return !given || isAccess(unwrapped(calleeOf(call))) || given.some((each) => !literalOf(each));
  };
  const all = listed.calls.filter(mayGiveObject);
  types.prepare(all.map(calleeOf));
  const callees = distinct(all.flatMap((call) => types.at(calleeOf(call), []))).filter(types.isObject);
  program.ahead?.symbols(callees);
  program.ahead?.signatures(callees.filter((type) => !types.symbolOf(type)?.declarations().isStandard));
  const mayHide = (call: Node): boolean => {
    const signatures = isBorrowing(call) ? undefined : signaturesAt(calleeOf(call), model);
    if (!signatures || signatures.length > 1 || spreadsTuple(call, model)) return true;
    return signatures.some((each) => each.isGeneric || each.hasReceiver || isSpreading(call));
  };
  const invocationsOf = (call: Node): Invocation[] => {
    const callee = calleeOf(call);
    const own = calls.effectsOf(call).invocations.filter((each) => each.callee === callee || isBorrowing(call));
    if (own.length > 0 || !spreadsTuple(call, model)) return own;
    return [{ site: call, callee, given: listOf([...(call as ts.CallExpression).arguments], types) }];
  };
  const hiding = all.filter(mayHide);
  symbols.prepare(
    hiding.map((call) => unwrapped(calleeOf(call))).filter((each) => isAccess(each) || is(each, "Identifier")),
  );
  const signatures = distinct(
    hiding.flatMap((call) => signaturesAt(calleeOf(call), model).filter(({ isGeneric }) => isGeneric)),
  );
  program.ahead?.parameters(signatures);
  const invoked = hiding.flatMap((call) => invocationsOf(call).map((invocation) => ({ call, invocation })));
  types.prepare(invoked.flatMap(({ invocation }) => invocation.given.map(({ node }) => node)));
  return invoked.flatMap(({ call, invocation }) => edgesOf(call, invocation, model, comparison));
}
