// What a name, an access or a pattern is given.
import type ts from "typescript";
import { type Access, accessedName, isAssignment, isUpdate, wrapped } from "../syntax/expressions.js";
import { is, literalOf, type Node, operatorOf } from "../syntax/nodes.js";
import { isListPattern, type Part, patternAround } from "../syntax/targets.js";
import type { Mutation } from "./effects.js";
import { itemsOf, selectorOf } from "./operands.js";
import { into, propertyStep, SOME, type Transfer, whole, select } from "./paths.js";
import type { Types } from "./types.js";

/** The part of the model that these need. */
interface Model {
  types: Types;
  partsOf(pattern: Node): Part[];
}

/** The elements from an index on, as a new list. */
export function restOf(transfers: Transfer[], index: number): Transfer[] {
  return transfers.flatMap((transfer): Transfer | [] => {
    const [first, ...rest] = transfer.to;
    if (first === undefined) return { ...transfer, copies: "elements" };
    const at = typeof first === "string" && /^\.\d+$/.test(first) ? Number(first.slice(1)) - index : undefined;
    return at === undefined ? transfer : at < 0 ? [] : { ...transfer, to: [propertyStep(String(at)), ...rest] };
  });
}

/** What one part of a pattern takes from the value that the transfers make. */
export function partOf(transfers: Transfer[], pattern: Node, part: Part, parts: Part[]): Transfer[] {
  if (!part.isRest) return select(transfers, part.key === undefined ? SOME : propertyStep(part.key));
  if (isListPattern(pattern))
    return restOf(transfers, 0).map((each) =>
      each.to.length > 0 ? { ...each, to: [SOME, ...each.to.slice(1)] } : each,
    );
  const except = parts.flatMap(({ key }) => key ?? []);
  return transfers.map((each) => (each.to.length > 0 ? each : { ...each, copies: "keys", except }));
}

/** The outermost pattern round a target, or the target itself. */
export function rootOf(target: Node): Node {
  let root = target;
  for (let pattern = patternAround(root); pattern; pattern = patternAround(root)) root = pattern;
  return root;
}

/** What a target takes, where its outermost pattern is given `given`. */
export function takenBy(target: Node, given: Transfer[], withFallbacks: boolean, model: Model): Transfer[] {
  const pattern = patternAround(target);
  if (!pattern) return given;
  const parts = model.partsOf(pattern);
  const part = parts.find((each) => each.target === target);
  if (!part) return [];
  const taken = partOf(takenBy(pattern, given, withFallbacks, model), pattern, part, parts);
  return withFallbacks && part.fallback ? [...taken, whole(part.fallback)] : taken;
}

/** What a declaration, an assignment or a loop gives its outermost target. `undefined` where the syntax does not say. */
export function givenTo(root: Node, { types }: Model): Transfer[] | undefined {
  const { parent } = wrapped(root);
  if (isAssignment(parent)) return [whole(parent.right)];
  if (isUpdate(parent)) return [whole(parent)];
  const statement = is(parent, "VariableDeclaration") ? parent.parent.parent : parent;
  if (is(statement, "ForOfStatement")) return itemsOf(statement.expression, types);
  const { initializer } = parent as ts.VariableDeclaration;
  return is(parent, "VariableDeclaration") && initializer ? [whole(initializer)] : undefined;
}

export function valuesAssignedTo(target: Node, model: Model): Transfer[] | undefined {
  const given = givenTo(rootOf(target), model);
  return given && takenBy(target, given, true, model);
}

/** An assignment to an element or a property, or a `delete`, as a change to the object. */
export function mutationBy(access: Access, model: Model): Mutation {
  const { parent } = wrapped(access);
  const change = { site: patternAround(access) ? access : parent, target: access.expression };
  if (accessedName(access) === "length") {
    const length = operatorOf(parent) === "EqualsToken" ? literalOf((parent as ts.BinaryExpression).right) : undefined;
    return { ...change, stored: [], shortensTo: Number(length ?? 0) };
  }
  const values = valuesAssignedTo(access, model);
  return { ...change, stored: into(values ?? [], selectorOf(access)), isOpen: !values };
}
