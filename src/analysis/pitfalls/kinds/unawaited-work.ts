import type ts from "typescript";
import type { Type } from "../../compiler/program.js";
import type { Model } from "../../semantic/model.js";
import { chainOf, isAssignment, isCall, unwrapped, wrapped } from "../../syntax/expressions.js";
import { contains, hasModifier, is, type Node, nodesIn, operandOf } from "../../syntax/nodes.js";
import { bodyAround, isFunction, isInlineFunction } from "../../syntax/routines.js";
import { isOnGlobal, isOnList, type MethodCall, methodCallAt, methodCallsIn, onLists } from "../lists.js";
import { type Mistake, pitfall } from "../pitfall.js";
import { isPromise, resultTypesOf } from "../promises.js";
import { PREDICATES, usesOf } from "../uses.js";

const isAsync = (routine: Node): boolean => hasModifier(routine, "AsyncKeyword");

const awaitsIn = (routine: Node): Node[] => nodesIn(routine, (node) => is(node, "AwaitExpression"), isFunction);

/** An async callback that never waits has done all its work when it returns. */
function startsWork(callback: Node, model: Model): boolean {
  const routine = unwrapped(callback);
  const isOne = (type: Type): boolean => isPromise(type, model);
  if (!isInlineFunction(routine)) return resultTypesOf(callback, model).some(isOne);
  return awaitsIn(routine).length > 0 || model.resultsOf(routine).some((result) => isOne(model.types.of(result)));
}

/** A read, after the walk, of a variable that the callback fills only after it has waited. */
function earlyReadAfter({ call, given }: MethodCall, { symbols }: Model): Node | undefined {
  const callback = unwrapped(given[0]!);
  const [wait] = isInlineFunction(callback) ? awaitsIn(callback) : [];
  const targetOf = (node: Node): Node | undefined =>
    isAssignment(node)
      ? node.left
      : /^(push|add|set)$/.test(methodCallAt(node)?.name ?? "")
        ? methodCallAt(node)!.receiver
        : undefined;
  const writes = wait ? nodesIn(callback, (node) => node.end >= wait.end && targetOf(node) !== undefined) : [];
  return writes
    .map((write) => unwrapped(targetOf(write)!))
    .flatMap((target) => symbols.variableOf(chainOf(target)?.root ?? operandOf(target) ?? target) ?? [])
    .filter((variable) => !contains(callback, variable))
    .flatMap((variable) => symbols.referencesOf(variable))
    .find((use) => use.pos >= call.end && bodyAround(use) === bodyAround(call));
}

/** In a function that is not async, work that is left running is meant to be, unless its outcome is read. */
function walksIn(file: ts.SourceFile, model: Model): Mistake[] {
  const walks = methodCallsIn(file, model, ["forEach", "map"]).filter(({ call, name, given }) => {
    const isDiscarded =
      is(wrapped(call).parent, "ExpressionStatement") || (name === "forEach" && !is(call.parent, "VoidExpression"));
    const isDue = isAsync(bodyAround(call)) || (given[0] !== undefined && isAsync(unwrapped(given[0])));
    return given[0] && isDue && (isDiscarded || is(call.parent, "AwaitExpression"));
  });
  const { types } = model;
  return walks.flatMap((walk): Mistake | [] => {
    const { call, access, receiver, name, given } = walk;
    const isOnCollection = isOnList(walk, model) || types.collectionsAmong(types.at(receiver, [])).length > 0;
    if (!isOnCollection || !startsWork(given[0]!, model)) return [];
    const early = earlyReadAfter(walk, model);
    const routine = bodyAround(call);
    if (!early && !isAsync(routine)) return [];
    const next = early ?? awaitsIn(routine).find((each) => each.pos >= call.end);
    const whole = is(call.parent, "AwaitExpression") ? call.parent : call;
    const canWait = isAsync(routine) && isOnList(walk, model) && !access.questionDotToken;
    const text = `await Promise.all(${receiver.getText()}.map(${given.map((each) => each.getText()).join(", ")}))`;
    return {
      node: access,
      problem: `Nothing waits for the promises that \`${name}\` starts, so ${early ? "their results are read before they exist" : "the function goes on before they are done, and misses their errors"}`,
      evidence: next && { node: next, label: "does not wait for them" },
      cure: "Use `for...of` with `await`, or `await Promise.all(...)` round `map`.",
      edit: canWait ? { node: whole, text } : undefined,
    };
  });
}

const isWaitedForAll = (list: Node, model: Model): boolean =>
  usesOf(list, model).some((use) => {
    const waiter = methodCallAt(wrapped(use).parent);
    return waiter !== undefined && /^all(Settled)?$/.test(waiter.name) && isOnGlobal(waiter, "Promise", model);
  });

/** `Promise.all` is given a list without the promises, or with one promise many times. */
function emptyWaitsIn(file: ts.SourceFile, model: Model): Mistake[] {
  if (!file.text.includes("Promise.all")) return [];
  const isStarted = (node: Node | undefined): boolean => isCall(node) && isPromise(model.types.of(node), model);
  return methodCallsIn(file, model, ["map", "fill"]).flatMap(({ call, access, name, given: [first] }): Mistake | [] => {
    if (name === "fill") {
      const problem = "`fill` puts one promise in every slot, so the work is done once";
      const cure = "Use `Array.from({ length }, () => ...)`.";
      return isStarted(first) && isWaitedForAll(call, model) ? { node: access, problem, cure } : [];
    }
    const body = isInlineFunction(first) && model.resultsOf(first).length === 0 ? first.body : undefined;
    if (!is(body, "Block") || awaitsIn(first!).length > 0 || !isWaitedForAll(call, model)) return [];
    const floating = nodesIn(body, (node) => is(node.parent, "ExpressionStatement") && isStarted(node), isFunction).at(
      -1,
    );
    if (!floating) return [];
    return {
      node: access,
      problem: "The callback does not return its promise, so `Promise.all` waits for nothing",
      evidence: { node: floating, label: "started here" },
      cure: "Return the promise.",
      edit:
        floating.parent === body.statements.at(-1)
          ? { node: floating, text: `return ${floating.getText()}` }
          : undefined,
    };
  });
}

/** One that always gives a promise is a `refused-call`. One that gives a promise or nothing asks whether there is one. */
function predicatesIn(file: ts.SourceFile, model: Model): Mistake[] {
  const { types } = model;
  const mayGivePromise = ({ given: [test] }: MethodCall): boolean => {
    const results = isInlineFunction(test) ? model.resultsOf(test).map(unwrapped) : [];
    return (
      test !== undefined &&
      (!isInlineFunction(test) ||
        results.some((each) => !is(each, "BinaryExpression", "PrefixUnaryExpression", "PropertyAccessExpression")))
    );
  };
  const calls = methodCallsIn(file, model, PREDICATES).filter(mayGivePromise);
  types.prepare(calls.map(({ given }) => given[0]!));
  const mixed = calls.filter(({ given }) => {
    const results = resultTypesOf(given[0]!, model);
    const plain = results.filter((type) => !isPromise(type, model) && !types.has(type, "Undefined", "Null"));
    return (
      results.some((type) => isPromise(type, model)) &&
      plain.length > 0 &&
      plain.every((type) => types.has(type, "BooleanLike"))
    );
  });
  return onLists(mixed, model).map(({ access, name }) => ({
    node: access,
    problem: `\`${name}\` does not wait for a promise, and takes it for true`,
    cure: "Await the results first, such as with `Promise.all`, and test those.",
  }));
}

export const UNAWAITED_WORK = pitfall(
  "unawaited-work",
  "Promises are started for each element, and nothing waits for them.",
  (file, model) => [walksIn, emptyWaitsIn, predicatesIn].flatMap((find) => find(file, model)),
);
