// The casts, `!`s, type guards, type arguments and directives round calls that this lib types otherwise than stock.
import type ts from "typescript";
import type { Range } from "../compiler/generated.js";
import type { Type, TypedProgram } from "../compiler/program.js";
import { isScaffolding } from "../syntax/components.js";
import { accessedName, isAccess, isCall, isCast } from "../syntax/expressions.js";
import { is, keyOf, type Node, nodesIn, operandOf } from "../syntax/nodes.js";
import { isInlineFunction } from "../syntax/routines.js";
import { comparable } from "./observed-types.js";

export interface Workaround {
  kind:
    "argument-cast" | "receiver-cast" | "result-cast" | "non-null" | "type-guard" | "type-arguments" | "expect-error";
  /** Where to report it. */
  start: number;
  /** The text to take out. */
  cuts: Range[];
  /** Its call, or the line of code after a directive. */
  range: Range;
  /** Its call, by its position among those of the file, which no removal changes. -1 for a directive. */
  call: number;
  /** Whether it is on the result of that call. */
  isOnResult: boolean;
}

/** What some mode or extra declares otherwise than stock. */
const CHANGED = new Set(
  `at concat delete entries every fill filter find findIndex findLast findLastIndex flat flatMap forEach from fromEntries
  has includes indexOf isArray lastIndexOf map reduce reduceRight reverse slice some sort split toReversed toSorted
  toSpliced values with Array Map Set WeakMap WeakSet`.split(/\s+/),
);

const callsIn = (file: ts.SourceFile): Node[] =>
  nodesIn(file, (node) => isCall(node) || is(node, "ElementAccessExpression"));

const isChanged = (node: Node): node is ts.CallExpression =>
  isCall(node) &&
  CHANGED.has((isAccess(node.expression) ? accessedName(node.expression) : keyOf(node.expression)) ?? "");

const withoutParentheses = (node: Node): Node =>
  is(node, "ParenthesizedExpression") ? withoutParentheses(operandOf(node)) : node;

const withParentheses = (node: Node): Node =>
  is(node.parent, "ParenthesizedExpression") ? withParentheses(node.parent) : node;

const isAssertion = (node: Node): boolean =>
  is(node, "NonNullExpression") || (isCast(node) && !is(node, "ParenthesizedExpression"));

/** What is left of `x as unknown as T` and of `x!`. */
const asserted = (node: Node): Node =>
  isAssertion(withoutParentheses(node)) ? asserted(operandOf(withoutParentheses(node))) : node;

/** The text of an assertion round its operand, and the parentheses that only it needed. */
function cutsOf(assertion: Node): Range[] {
  const inner = asserted(assertion);
  const isTight =
    isAccess(inner) ||
    is(inner, "Identifier", "CallExpression", "ThisKeyword", "ArrayLiteralExpression", "ParenthesizedExpression");
  // Parentheses end an optional chain.
  const whole = isTight && !inner.getText().includes("?.") ? withParentheses(assertion) : assertion;
  const cuts: Range[] = [
    [whole.getStart(), inner.getStart()],
    [inner.end, whole.end],
  ];
  return cuts.filter(([start, end]) => start < end);
}

const hasComment = ({ text }: ts.SourceFile, cuts: Range[]): boolean =>
  cuts.some((cut) => /\/[/*]/.test(text.slice(...cut)));

type Found = Pick<Workaround, "kind" | "cuts"> & { node: Node; call: Node };

function foundAt(call: ts.CallExpression, text: string): Found[] {
  const assertionAt = (given: Node, kind: Workaround["kind"], observed: Node = call): Found | [] => {
    const node = withoutParentheses(given);
    return isAssertion(node)
      ? { kind: isCast(node) ? kind : "non-null", node, cuts: cutsOf(node), call: observed }
      : [];
  };
  const aroundResult = (result: Node): Found | [] => assertionAt(outermost(result), "result-cast", result);
  const given = [...(call.arguments ?? [])];
  const guards = given.filter(isInlineFunction).flatMap(({ type }): Found | [] => {
    if (!is(type, "TypePredicate")) return [];
    return { kind: "type-guard", node: type, call, cuts: [[text.lastIndexOf(":", type.pos), type.end]] };
  });
  const [first] = call.typeArguments ?? [];
  const last = call.typeArguments?.[call.typeArguments.length - 1];
  const typeArguments: Found[] =
    first && last
      ? [
          {
            kind: "type-arguments",
            node: first,
            call,
            cuts: [[text.lastIndexOf("<", first.pos - 1), text.indexOf(">", last.end) + 1]],
          },
        ]
      : [];
  const element =
    is(call.parent, "ElementAccessExpression") && call.parent.expression === call ? aroundResult(call.parent) : [];
  return [
    ...given.map((each) => assertionAt(each, "argument-cast")),
    isAccess(call.expression) ? assertionAt(call.expression.expression, "receiver-cast") : [],
    aroundResult(call),
    element,
    guards,
    typeArguments,
  ].flat();
}

/** A directive that stands alone goes with its line. The error that it hid is on the next line with code. */
function directiveAt(start: number, { text }: ts.SourceFile): Workaround | [] {
  const lineStart = text.lastIndexOf("\n", start) + 1;
  const [, line, next] =
    /^([ \t]*\/\/\s*@ts-expect-error.*\r?\n)((?:\s*\/\/.*\n|\s*\n)*.*)/.exec(text.slice(lineStart)) ?? [];
  if (line === undefined) return [];
  const end = lineStart + line.length;
  return {
    kind: "expect-error",
    start,
    cuts: [[lineStart, end]],
    range: [lineStart, end + next!.length],
    call: -1,
    isOnResult: false,
  };
}

/** What a compiler makes of a call. */
export interface CallTypes {
  result: string;
  /** Its receiver and its arguments, under any casts, and short of callbacks. */
  operands: string;
  /** The code of its callbacks, whose errors are not its own. */
  callbacks: Range[];
  /** How the type of the assertion round it compares with its own. */
  asserted: "same" | "wider" | "other";
}

/** The outermost assertion round a value, or else the value. */
function outermost(value: Node): Node {
  const { parent } = withParentheses(value);
  return isAssertion(parent) ? outermost(parent) : value;
}

/** By the position of a call, as `Workaround.call` has it. */
export function callTypesIn(file: ts.SourceFile, program: TypedProgram): (call: number) => CallTypes {
  const calls = callsIn(file);
  return (at) => {
    const call = calls[at] as ts.CallExpression;
    const given = [...(call.arguments ?? [])];
    const receiver = isAccess(call.expression) ? [call.expression.expression] : [];
    // A literal takes its type from the cast round it.
    const operands = [...receiver, ...given]
      .map(asserted)
      .map(withoutParentheses)
      .filter((each) => isAccess(each) || is(each, "Identifier", "CallExpression"));
    const [own, cast, ...others] = program.typesOf([call, outermost(call), ...operands]) as [Type, Type, ...Type[]];
    const [result, wanted] = [comparable(own, program), comparable(cast, program)];
    const fits = !/\bany\b/.test(result + wanted) && program.isAssignable(own, cast);
    return {
      result,
      operands: others.map((each) => comparable(each, program)).join("\n"),
      callbacks: given.filter(isInlineFunction).map(({ body }) => [body.getStart(), body.end]),
      asserted:
        result === wanted && program.isAssignable(own, cast) && program.isAssignable(cast, own)
          ? "same"
          : fits
            ? "wider"
            : "other",
    };
  };
}

/** `directives` are the offsets of the `@ts-expect-error` comments that the compiler calls unused. */
export function workaroundsIn(file: ts.SourceFile, directives: number[]): Workaround[] {
  const calls = callsIn(file);
  const all = calls.filter(isChanged).flatMap((call) => (isScaffolding(call) ? [] : foundAt(call, file.text)));
  // A result that is cast and then given to another call is judged as a result.
  const isOnResult = ({ node, call }: Found): boolean => withoutParentheses(asserted(node)) === call;
  const onResults = new Set(all.filter(isOnResult).map(({ node }) => node));
  const workarounds = all
    .filter((each) => (isOnResult(each) || !onResults.has(each.node)) && !hasComment(file, each.cuts))
    .map((found): Workaround => {
      const { kind, node, cuts, call } = found;
      const range: Range = [call.getStart(), call.end];
      return { kind, start: node.getStart(), cuts, range, call: calls.indexOf(call), isOnResult: isOnResult(found) };
    });
  return [...workarounds, ...directives.flatMap((start) => directiveAt(start, file))];
}
