import type ts from "typescript";
import type { Advice } from "../../findings/finding.js";
import type { Model } from "../../semantic/model.js";
import { unwrapped, wrapped } from "../../syntax/expressions.js";
import { is, type Node } from "../../syntax/nodes.js";
import { isAssigned } from "../../syntax/targets.js";
import { adviceToCopy } from "../copies.js";
import { stateBehind } from "../holders/state.js";
import {
  isAlways,
  isKeyedType,
  isList,
  isName,
  lastNameOf,
  type MethodCall,
  methodCallsIn,
  onLists,
  quoted,
} from "../lists.js";
import { type Mistake, pitfall } from "../pitfall.js";

const OF_LISTS = ["push", "pop", "shift", "unshift", "splice", "sort", "reverse", "fill", "copyWithin"];
const OF_MAPS_AND_SETS = ["add", "set", "delete", "clear"];

/** A Map or a Set with such a name is passed round in order to be written, and nothing renders from it. */
const REGISTRY = /cache|listeners|subscribers|registry|refs$/i;

interface Write {
  node: Node;
  collection: Node;
  method?: MethodCall;
}

function writesIn(file: ts.SourceFile, model: Model): Write[] {
  const { lookups, slots, accesses } = model.symbols.indexOf(file);
  const keyed = methodCallsIn(file, model, OF_MAPS_AND_SETS);
  const assigned = [...lookups, ...slots, ...(accesses.get("length") ?? [])].filter(
    (access) => isAssigned(access) || is(wrapped(access).parent, "DeleteExpression"),
  );
  model.types.prepare([...keyed.map(({ receiver }) => receiver), ...assigned.map(({ expression }) => expression)]);
  const calls = [
    ...onLists(methodCallsIn(file, model, OF_LISTS), model),
    ...keyed.filter(
      ({ receiver }) => isAlways(receiver, isKeyedType, model) && !REGISTRY.test(lastNameOf(receiver) ?? ""),
    ),
  ];
  return [
    ...calls.map((method) => ({ node: method.access, collection: method.receiver, method })),
    ...assigned.flatMap((node) => (isList(node.expression, model) ? { node, collection: node.expression } : [])),
  ];
}

/** `const next = picked` was meant to be a copy. */
function adviceForAlias({ collection }: Write, model: Model): Advice | undefined {
  const variable = model.symbols.variableOf(collection);
  const value = is(variable, "VariableDeclaration") ? variable.initializer : undefined;
  if (!value || !isName(value) || !isList(value, model)) return undefined;
  const { types } = model;
  if (types.at(value, []).some((type) => types.has(type, "Null", "Undefined"))) return undefined;
  const text = `[...${value.getText()}]`;
  return { cure: `Start ${quoted(variable!.name)} as a copy: \`${text}\`.`, edit: { node: value, text } };
}

function mistakeAt(write: Write, model: Model): Mistake | [] {
  const { node, collection, method } = write;
  const state = stateBehind(unwrapped(collection), model);
  if (!state) return [];
  const reorders = method?.name === "sort" || method?.name === "reverse";
  return {
    node,
    problem: `${method ? `\`${method.name}\`` : "This write"} changes ${state.harm}`,
    evidence: { node: state.node, label: "handed out here" },
    ...(adviceForAlias(write, model) ?? (reorders ? adviceToCopy(method, model) : { cure: state.cure })),
  };
}

export const STATE_MUTATION = pitfall(
  "state-mutation",
  "A collection that a framework takes to be immutable is written to.",
  (file, model) => writesIn(file, model).flatMap((write) => mistakeAt(write, model)),
);
