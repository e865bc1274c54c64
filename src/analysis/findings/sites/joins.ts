// Two types that meet where the compiler gives no value a context: in an intersection, behind an overload, in `Object.assign`.
import type { Type } from "../../compiler/program.js";
import { isMutatingMethod } from "../../semantic/built-ins.js";
import type { Model } from "../../semantic/model.js";
import { mayStore } from "../../semantic/nameless.js";
import { stepOf } from "../../semantic/paths.js";
import { accessedName, isAccess, isCall, unwrapped } from "../../syntax/expressions.js";
import { annotationOf, nameNodeOf, type Node, operandOf } from "../../syntax/nodes.js";
import { isFunction } from "../../syntax/routines.js";
import { type Edge, type Listed, meetingsOf } from "./site.js";

export function joinEdgesIn({ calls, overloads }: Listed, model: Model): Edge[] {
  const { types, symbols } = model;
  const receivers = calls.flatMap((call) => {
    const callee = isCall(call) ? unwrapped(call.expression) : undefined;
    return isAccess(callee) && isMutatingMethod(accessedName(callee) ?? "") ? unwrapped(callee.expression) : [];
  });
  const signatures = overloads.filter((each) => nameNodeOf(each) && annotationOf(each));
  types.prepare([...receivers, ...signatures.map((each) => annotationOf(each)!)]);
  symbols.prepare(calls.filter(mayStore).map(operandOf));
  symbols.prepare(signatures.map((each) => nameNodeOf(each)!));

  // A method of an intersection takes what any of its members takes.
  const asIntersection = (node: Node): Edge => {
    const parts = types.at(node, []).flatMap((type) => (types.has(type, "Intersection") ? types.partsOf(type) : []));
    return { node, meetings: meetingsOf(parts.filter(types.collectionOf), parts.filter(types.collectionOf)) };
  };
  // The callers see the result that a signature promises.
  const behindOverload = (signature: Node): Edge[] => {
    const body = symbols.declarationsOf(nameNodeOf(signature)!).inSource.find(isFunction);
    if (!body || body.asteriskToken) return [];
    const wanted = types.of(annotationOf(signature)!);
    // Each signature has type parameters of its own, so two generic types of one kind differ only in name.
    const isAlike = (own: Type): boolean =>
      types.mentionsGeneric(wanted) && (types.areInstancesOfOne(own, wanted) || types.signaturesOf(wanted).length > 0);
    const results = model.resultsOf(body).filter((result) => !isAlike(types.of(result)));
    return results.map((result) => ({ node: unwrapped(result), meetings: meetingsOf([types.of(result)], [wanted]) }));
  };
  // `Object.assign` and the like store a value without comparing it with what the target declares.
  const storedBy = (call: Node): Edge[] =>
    model.calls.effectsOf(call).mutations.flatMap(({ target, stored }) =>
      stored.map(({ node, from, to }) => ({
        node: unwrapped(node),
        prefix: from.map(stepOf),
        meetings: meetingsOf(types.at(node, from.map(stepOf)), types.at(target, to.map(stepOf))),
      })),
    );
  return [
    ...receivers.map(asIntersection),
    ...calls.filter(mayStore).flatMap(storedBy),
    ...signatures.flatMap(behindOverload),
  ];
}
