// `let found;` and `const all = []` take their type from all that is put in them, which the compiler merges.
import type { Type } from "../../compiler/program.js";
import { distinct } from "../../memo.js";
import type { Model } from "../../semantic/model.js";
import { EVERY, type Path } from "../../semantic/paths.js";
import { accessedName, isAccess, isAssignment, isCall } from "../../syntax/expressions.js";
import { is, type Node } from "../../syntax/nodes.js";
import { isAssigned } from "../../syntax/targets.js";

/** The variable that a value is put in, and where. */
function destinationOf(flow: Node): [name: Node, path: Path] | undefined {
  const { parent } = flow;
  if (isAssignment(parent))
    return is(parent.left, "ElementAccessExpression") ? [parent.left.expression, [EVERY]] : [parent.left, []];
  const callee = isCall(parent) ? parent.expression : undefined;
  return isAccess(callee) && /^(push|unshift)$/.test(accessedName(callee) ?? "")
    ? [callee.expression, [EVERY]]
    : undefined;
}

/** The variable without a written type that a value is put in. */
export function gathererOf(flow: Node, { symbols }: Model): Node | undefined {
  const [name] = destinationOf(flow) ?? [];
  const variable = name && symbols.variableOf(name);
  return is(variable, "VariableDeclaration") && !variable.type ? variable : undefined;
}

/** The types that have swallowed that of `value`, wherever such a variable is read. */
export function gatheredTypesOf(value: Node, flow: Node, model: Model): Type[] {
  const { types, symbols } = model;
  const variable = gathererOf(flow, model);
  if (!variable) return [];
  const [, path] = destinationOf(flow)!;
  const reads = symbols.referencesOf(variable).filter((each) => !isAssigned(each));
  types.prepare(reads);
  const own = types.at(value, is(flow, "SpreadElement") ? [EVERY] : []).filter(types.isObject);
  const seen = reads.map((read) => types.at(read, path)).filter((all) => !own.every((each) => all.includes(each)));
  return distinct(seen.flat()).filter(
    (each) => types.isObject(each) && own.some((one) => types.isAssignable(one, each)),
  );
}
