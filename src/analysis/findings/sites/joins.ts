// Two types that meet where the compiler gives no value a context: in an intersection, behind an overload, in
// `Object.assign`, and in syntax that is not known.
import type ts from "typescript";
import type { Comparison } from "../../comparison/comparison.js";
import type { Type } from "../../compiler/program.js";
import { IN_UNKNOWN_SYNTAX } from "../../reasons.js";
import { isMutatingMethod } from "../../semantic/built-ins.js";
import type { Model } from "../../semantic/model.js";
import { EVERY, propertyStep, type Selector, type Step } from "../../semantic/paths.js";
import { accessedName, isAccess, isCall, unwrapped } from "../../syntax/expressions.js";
import { annotationOf, keyOf, literalOf, nameNodeOf, type Node } from "../../syntax/nodes.js";
import { isFunction } from "../../syntax/routines.js";
import { type Site, siteOf } from "./site.js";

const stepOf = (selector: Selector): Step =>
  typeof selector === "string"
    ? selector
    : literalOf(selector) === undefined
      ? EVERY
      : propertyStep(literalOf(selector)!);

export function joinSitesIn(file: ts.SourceFile, model: Model, comparison: Comparison): Site[] {
  const { types, symbols } = model;
  const { calls, overloads, unknown } = symbols.indexOf(file);
  const receivers = calls.flatMap((call) => {
    const callee = isCall(call) ? unwrapped(call.expression) : undefined;
    return isAccess(callee) && isMutatingMethod(accessedName(callee) ?? "") ? unwrapped(callee.expression) : [];
  });
  types.prepare(receivers);

  // A method of an intersection takes what any of its members takes.
  const asIntersection = (node: Node): Site | undefined => {
    const parts = types.at(node, []).flatMap((type) => (types.has(type, "Intersection") ? types.partsOf(type) : []));
    const lists = parts.filter(types.collectionOf);
    return siteOf(
      node,
      lists.flatMap((narrow) => lists.map((wide) => comparison.mismatchesOf(narrow, wide))),
    );
  };
  // The callers see the result that a signature promises.
  const behindOverload = (signature: Node): Site[] => {
    const [name, promised] = [nameNodeOf(signature), annotationOf(signature)];
    const body = name && promised && symbols.declarationsOf(name).inSource.find(isFunction);
    if (!body || (body as ts.FunctionDeclaration).asteriskToken) return [];
    const wanted = types.of(promised);
    // Each signature has type parameters of its own, so two generic types of one kind differ only in name.
    const isAlike = (own: Type): boolean =>
      types.mentionsGeneric(wanted) && (types.areInstancesOfOne(own, wanted) || types.signaturesOf(wanted).length > 0);
    const results = model.resultsOf(body).filter((result) => !isAlike(types.of(result)));
    return results.flatMap(
      (result) => siteOf(unwrapped(result), [comparison.mismatchesOf(types.of(result), wanted)]) ?? [],
    );
  };
  // `Object.assign` and the like store a value without comparing it with what the target declares.
  const stores = calls.filter(
    (call) =>
      isCall(call) && isAccess(call.expression) && /^(Object|Reflect)$/.test(keyOf(call.expression.expression) ?? ""),
  );
  const storedBy = (call: Node): Site[] =>
    model.calls.effectsOf(call).mutations.flatMap(({ target, stored }) =>
      stored.flatMap(({ node, from, to }) => {
        const [path, inside] = [from.map(stepOf), to.map(stepOf)];
        const found = types
          .at(node, path)
          .flatMap((own) => types.at(target, inside).map((each) => comparison.mismatchesOf(own, each)));
        return siteOf(unwrapped(node), found, path) ?? [];
      }),
    );
  const gap = { collections: [], parameters: [], isRecursive: false, gap: IN_UNKNOWN_SYNTAX };
  return [
    ...receivers.flatMap((node) => asIntersection(node) ?? []),
    ...stores.flatMap(storedBy),
    ...overloads.flatMap(behindOverload),
    ...unknown.map((node) => siteOf(node, [gap])!),
  ];
}
