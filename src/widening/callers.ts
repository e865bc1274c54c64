import type ts from "typescript";
import { type Analysis, cached } from "./analysis.js";
import { assignmentTo } from "./assignments.js";
import { calleesOf, constructorRunFor, frameOf, frameOfCall, routinesAt } from "./calls.js";
import { type Class, lineageOf } from "./classes.js";
import { methodCallOf, METHODS } from "./methods.js";
import { ANY_ELEMENT, type Frame } from "./places.js";
import {
  addTo,
  ancestorOf,
  branchesOf,
  type Call,
  is,
  isCall,
  isClass,
  isInlineFunction,
  isRoutine,
  keyOf,
  nameOf,
  type Node,
  nodesIn,
  operatorOf,
  parametersOf,
  resultsOf,
  type Routine,
  unwrapped,
} from "./syntax.js";
import { writeByCall } from "./writes.js";

/** How many functions a callback is followed through. */
const HANDOVERS = 2;

/** Every call of a function that the program shows. */
export const callersOf = cached<Routine, Frame[]>([], (callee, analysis): Frame[] => {
  const { names } = analysis;
  if (is(callee, "Constructor")) return constructionsOf(callee.parent as Class, callee, analysis);
  if (is(callee, "SetAccessor")) {
    return accessesOfMember(callee, analysis).flatMap((access) => {
      const { at, values } = assignmentTo(access) ?? {};
      const argument: Frame["argument"] = (_, path) =>
        values!.map((value) => ({ ...value, path: [...value.path, ...path] }));
      return at ? { callee, call: at, argument, receiver: access.expression } : [];
    });
  }
  if (is(callee, "GetAccessor"))
    return accessesOfMember(callee, analysis).map((access) => frameOf(callee, access, [], access.expression));
  if (is(callee, "MethodDeclaration")) return callsOfMember(callee, callee, [], analysis);
  const uses = isInlineFunction(callee)
    ? [callee, ...(nameOf(callee) ? names.usesOf(callee) : [])]
    : names.usesOf(callee);
  return uses.flatMap((use) => callsThrough(use, callee, [], analysis));
});

const accessesOfMember = (member: Node, { names }: Analysis) =>
  names.accessesOf(nameOf(member) ?? "").filter(({ name }) => names.declarationsOf(name).inSource.includes(member));

function callsOfMember(member: Node, callee: Routine, within: Frame[], analysis: Analysis): Frame[] {
  const byHolder = accessesByHolder(nameOf(member) ?? "", analysis);
  const holders = [undefined, ...(isClass(member.parent) ? lineageOf(member.parent, analysis) : [member.parent])];
  return [...new Set(holders.flatMap((holder) => byHolder.get(holder) ?? []))].flatMap((access) => {
    const call = access.parent as Call;
    if (call.expression === access)
      return calleesOf(call, [], analysis).includes(callee) ? { ...frameOfCall(callee, call), within } : [];
    const isHandedOn = analysis.names.declarationsOf(access.name).inSource.includes(member);
    return isHandedOn ? callsThrough(access, callee, within, analysis) : [];
  });
}

/**
 * Each `something.name` that is called or passed, by the class or object literal that declares it.
 * Under `undefined` are those that a type declares, for which any member may stand in.
 */
const accessesByHolder = cached<string, Map<Node | undefined, ts.PropertyAccessExpression[]>>(
  new Map(),
  (name, { names }) => {
    const accesses = names.accessesOf(name).filter(({ parent }) => isCall(parent));
    names.prepare(accesses.map((access) => access.name));
    const byHolder = new Map<Node | undefined, ts.PropertyAccessExpression[]>();
    for (const access of accesses) {
      const { inSource, isForeign } = names.declarationsOf(access.name);
      for (const each of isForeign ? [] : inSource)
        addTo(byHolder, is(each, "MethodSignature", "PropertySignature") ? undefined : each.parent, access);
    }
    return byHolder;
  },
);

/** The calls that the function `callee`, as the value of `use`, may come to. */
function callsThrough(
  use: Node,
  callee: Routine,
  within: Frame[],
  analysis: Analysis,
  seen = new Set<Node>(),
): Frame[] {
  if (seen.has(use)) return [];
  seen.add(use);
  const { parent } = use;
  const onward = (uses: Node[], frames = within): Frame[] =>
    uses.flatMap((each) => callsThrough(each, callee, frames, analysis, seen));
  if (branchesOf(parent)?.includes(use) && !isStored(use)) return onward([parent]);
  if (is(parent, "VariableDeclaration")) return onward(analysis.names.usesOf(parent));
  if (is(parent, "JsxOpeningElement", "JsxSelfClosingElement"))
    return [{ ...frameOf(callee, parent, [parent.attributes]), within }];
  if (is(parent, "PropertyAssignment", "ShorthandPropertyAssignment", "PropertyDeclaration"))
    return callsOfMember(parent, callee, within, analysis);
  const isBorrowed = is(parent, "PropertyAccessExpression") && /^(call|apply)$/.test(keyOf(parent.name)!);
  const call = isBorrowed ? parent.parent : parent;
  if (!isCall(call)) return isStored(use) ? indirectCallsOf(callee, use, analysis) : [];
  if (call.expression === (isBorrowed ? parent : use)) return [{ ...frameOfCall(callee, call), within }];

  const index = call.arguments?.indexOf(use as never) ?? -1;
  const takers = index < 0 || within.length >= HANDOVERS ? [] : calleesOf(call, [], analysis);
  if (takers.length === 0 && writeByCall(call)) return indirectCallsOf(callee, use, analysis);
  if (takers.length === 0) return index === 0 ? builtInCallbacks(call, callee, within) : [];
  return takers.flatMap((taker) => {
    const parameter = parametersOf(taker)[index];
    return parameter ? onward(analysis.names.usesOf(parameter), [frameOfCall(taker, call), ...within]) : [];
  });
}

const isStored = ({ parent }: Node): boolean =>
  is(parent, "ArrayLiteralExpression", "ReturnStatement", "ArrowFunction") || operatorOf(parent) === "EqualsToken";

/** A function that is kept somewhere is looked for from the other end: among the calls in the top-level statement that keeps it. */
function indirectCallsOf(callee: Routine, use: Node, analysis: Analysis): Frame[] {
  return (
    indirectCallsIn(
      ancestorOf(use, ({ parent }) => is(parent, "SourceFile"))!,
      analysis,
    ).get(callee) ?? []
  ).map((call) => frameOfCall(callee, call));
}

const indirectCallsIn = cached<Node, Map<Routine, Call[]>>(new Map(), (statement, analysis) => {
  const calls = new Map<Routine, Call[]>();
  for (const call of nodesIn(
    statement,
    (node) => is(node, "CallExpression") && node.arguments.length > 0,
    () => false,
  ) as Call[]) {
    const target = unwrapped(call.expression);
    const isMember = is(target, "PropertyAccessExpression");
    if (
      isMember
        ? !analysis.names.isAssigned(keyOf(target.name)!)
        : is(target, "Identifier") && isRoutine(analysis.names.declarationOf(target))
    )
      continue;
    for (const callee of routinesAt(target, [], analysis)) addTo(calls, callee, call);
  }
  return calls;
});

/** The call that a method such as `forEach` makes of its callback. */
export function builtInCallbacks(call: Call, callee: Routine, within: Frame[] = []): Frame[] {
  const { receiver, name = "", given = [] } = methodCallOf(call) ?? {};
  const gives = METHODS.get(name)?.gives;
  if (!receiver || !gives) return [];
  const argument: Frame["argument"] = (index, path) => {
    const element = { node: receiver, path: [ANY_ELEMENT, ...path] };
    if (gives[index] === "accumulator")
      return [given[1] ? { node: given[1], path } : element, ...resultsOf(callee).map((node) => ({ node, path }))];
    return gives[index] && [gives[index] === "element" ? element : { node: receiver, path }];
  };
  return [{ callee, call, argument, within }];
}

/** `new` of the class, and of subclasses that inherit the constructor; `super(...)` in the others. */
function constructionsOf(own: Class, callee: Routine, analysis: Analysis): Frame[] {
  const declaration = is(own.parent, "VariableDeclaration") ? own.parent : own;
  return analysis.names.usesOf(declaration).flatMap(({ parent }, at, uses) => {
    if (is(parent, "NewExpression")) return parent.expression === uses[at] ? frameOfCall(callee, parent) : [];
    const subclass = is(parent, "ExpressionWithTypeArguments")
      ? (ancestorOf(parent, isClass) as Class | undefined)
      : undefined;
    const run = subclass && subclass !== own && constructorRunFor(subclass, analysis);
    if (!run) return [];
    return run === callee
      ? constructionsOf(subclass, callee, analysis)
      : superCallsIn(run).map((call) => frameOfCall(callee, call));
  });
}

export const superCallsIn = (constructor: Routine): Call[] =>
  nodesIn(constructor, (node) => isCall(node) && is(node.expression, "SuperKeyword"), isClass) as Call[];
