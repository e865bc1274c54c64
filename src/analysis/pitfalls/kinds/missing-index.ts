import type ts from "typescript";
import { trailOf } from "../../flow/places.js";
import type { Model } from "../../semantic/model.js";
import { isAccess, unwrapped, wrapped } from "../../syntax/expressions.js";
import { statementAround } from "../../syntax/guards.js";
import { is, literalOf, type Node, operatorOf } from "../../syntax/nodes.js";
import { isOverwritten } from "../../syntax/targets.js";
import { traceBack } from "../holders/trace.js";
import { isList, isOnList, type MethodCall, methodCallAt, methodCallsIn, onLists } from "../lists.js";
import { type Mistake, pitfall } from "../pitfall.js";
import { isGuarded } from "../searches/guards.js";
import { canMiss } from "../searches/needles.js";
import { isCondition, isDropped, usesOf } from "../uses.js";

const SEARCHES = ["indexOf", "lastIndexOf", "findIndex", "findLastIndex"];

const evidenceOf = ({ access }: MethodCall): Mistake["evidence"] => ({ node: access, label: "gives -1 for a miss" });

/** The searches whose result an index may be, each with the route that it took. */
function searchesBehind(index: Node, model: Model): { search: MethodCall; trail: ReturnType<typeof trailOf> }[] {
  const { found } = traceBack(index, model, ({ node, path }) => {
    const search = methodCallAt(node);
    if (search && SEARCHES.includes(search.name)) return path.length === 0 && isOnList(search, model) ? search : "stop";
    // An index that is kept in an object is tested, as a rule, where nothing here can see it.
    return path.length > 0 && isAccess(node) ? "stop" : undefined;
  });
  return found.map(({ evidence, place }) => ({ search: evidence, trail: trailOf(place) }));
}

/** An edit at an index, and what it does at -1. */
interface Edit {
  node: Node;
  index: Node;
  harm: string;
  method?: MethodCall;
}

function harmOf({ name, given }: MethodCall): string {
  if (name === "with") return "`with` replaces the last element";
  if (name === "slice") return "`slice` counts from the end";
  const verb = literalOf(given[1]) === "0" ? "inserts before" : given.length > 2 ? "replaces" : "removes";
  return `\`${name}\` ${verb} the last element`;
}

const mayBeFound = (index: Node | undefined): index is Node =>
  index !== undefined && is(unwrapped(index), "Identifier", "CallExpression", "ConditionalExpression");

function editsIn(file: ts.SourceFile, model: Model): Edit[] {
  const indexOf = ({ name, given }: MethodCall): Node | undefined =>
    name === "slice" ? given.find(mayBeFound) : given[0];
  const calls = methodCallsIn(file, model, ["splice", "toSpliced", "with", "slice"]).filter((method) =>
    mayBeFound(indexOf(method)),
  );
  const stores = model.symbols
    .indexOf(file)
    .lookups.filter((access) => isOverwritten(access) && mayBeFound(access.argumentExpression));
  model.types.prepare(stores.map(({ expression }) => expression));
  const harm = 'this sets a property named "-1", and no element';
  return [
    ...onLists(calls, model).map((method) => ({
      node: method.access,
      index: indexOf(method)!,
      harm: harmOf(method),
      method,
    })),
    ...stores.flatMap((node) => (isList(node.expression, model) ? { node, index: node.argumentExpression, harm } : [])),
  ];
}

function mistakeAt({ node, index, harm, method }: Edit, model: Model): Mistake | [] {
  const searches = searchesBehind(index, model);
  const cutsTheRest =
    method?.given.length === 1 && (method.name === "toSpliced" || (method.name === "splice" && isDropped(method.call)));
  if (searches[0] && cutsTheRest)
    return {
      node,
      problem: `Without a count, \`${method.name}\` removes the element that was found and all after it`,
      evidence: { node: searches[0].search.access, label: "found here" },
      cure: "Pass 1 as the count, and test the index for -1 first.",
      edit: { node: index, text: `${index.getText()}, 1` },
    };
  const missing = searches.find(({ search, trail }) => !isGuarded(trail, search, model) && canMiss(search, model));
  if (!missing) return [];
  const statement = statementAround(node);
  const canWrap =
    is(index, "Identifier") && is(statement, "ExpressionStatement") && !is(statement.parent, "SourceFile");
  return {
    node,
    problem: `When \`${missing.search.name}\` finds nothing, ${harm}`,
    evidence: evidenceOf(missing.search),
    cure: "Test the index for -1 first.",
    edit: canWrap ? { node: statement, text: `if (${index.text} !== -1) ${statement.getText()}` } : undefined,
  };
}

/** `index && index > 0` and the like test the sign too. */
function conditionsOn(search: MethodCall, model: Model): Mistake[] {
  const uses = usesOf(search.call, model);
  const conditions = uses.filter((use) => isCondition(use, model));
  const isCompared = (use: Node): boolean =>
    /^(Less|Greater|Equals|Exclamation)(Than|Equals)|^Tilde/.test(operatorOf(wrapped(use).parent));
  if (conditions.length === 0 || uses.some(isCompared) || !isOnList(search, model)) return [];
  return conditions.map((node) => {
    const { parent } = wrapped(node);
    const isNegated = operatorOf(parent) === "ExclamationToken";
    const text = `${node.getText()} ${isNegated ? "===" : "!=="} -1`;
    const isOptional = node.getText().includes("?.") || search.call.getText().includes("?.");
    const isOperand = isNegated && is(parent.parent, "PrefixUnaryExpression");
    return {
      node,
      problem: `As a condition, the -1 of \`${search.name}\` is true, and the index of the first element is false`,
      evidence: node === search.call ? undefined : evidenceOf(search),
      cure: "Compare the index with -1.",
      edit: isOptional ? undefined : { node: isNegated ? parent : node, text: isOperand ? `(${text})` : text },
    };
  });
}

/** `[...list.slice(0, at), item, ...list.slice(at)]` is one mistake. */
const oncePerStatement = (mistakes: Mistake[]): Mistake[] =>
  mistakes.filter(
    ({ node, evidence }, at) =>
      !mistakes
        .slice(0, at)
        .some(
          (other) => other.evidence?.node === evidence?.node && statementAround(other.node) === statementAround(node),
        ),
  );

export const MISSING_INDEX = pitfall(
  "missing-index",
  "The -1 of a search reaches an edit or a condition, or splice at a found index has no count.",
  (file, model) => [
    ...oncePerStatement(editsIn(file, model).flatMap((edit) => mistakeAt(edit, model))),
    ...methodCallsIn(file, model, SEARCHES).flatMap((search) => conditionsOn(search, model)),
  ],
);
