// The edges between two function types: results, parameters and `this`, of calls and of constructors.
import type { Signature, Type } from "../compiler/program.js";
import { memoized } from "../memo.js";
import { argumentStep, RECEIVER, RESULT, type Step } from "../semantic/paths.js";
import type { Types } from "../semantic/types.js";
import type { Node } from "../syntax/nodes.js";
import { isFunction, parametersOf } from "../syntax/routines.js";
import { fixedSlotsOf } from "./exposure.js";
import type { Meeting, Pair, View } from "./pairs.js";

/** The types at one step inside a pair. After a parameter, it is the caller's type that is given. */
export interface Part extends Meeting {
  step: Step;
  /** Whether it is inside a generic signature. */
  isGeneric: boolean;
}

/** A parameter that takes less than the callers are promised. */
export interface Narrower {
  index: number;
  narrow: Type;
  wide: Type;
}

/** Two signatures that may meet. Only two lone ones show that a parameter is narrower. */
export interface Match {
  own: Signature;
  expected: Signature;
  isLone: boolean;
  /** The parameters that cannot differ. -1 is the result. */
  fixed: number[];
}

/** The type of a parameter with a default lacks the `undefined` that it takes. */
function hasDefaultFor({ index, narrow, wide }: Narrower, own: Signature, types: Types): boolean {
  if (!types.membersOf(wide).every((type) => types.has(type, "Undefined") || types.isAssignable(type, narrow)))
    return false;
  const declaration = own.declaration();
  return isFunction(declaration) && parametersOf(declaration)[index]?.initializer !== undefined;
}

export function partsOfMatch(match: Match, outer: View, types: Types): { parts: Part[]; narrower: Narrower[] } {
  const { own, expected, isLone, fixed } = match;
  const isGeneric = own.isGeneric || expected.isGeneric;
  const view = isGeneric ? "signature" : outer;
  const [parts, narrower] = [[] as Part[], [] as Narrower[]];
  if (!fixed.includes(-1))
    parts.push({ step: RESULT, source: own.result(), target: expected.result(), view, isGeneric });
  if (own.hasReceiver && expected.hasReceiver)
    parts.push({ step: RECEIVER, source: expected.receiver()!, target: own.receiver()!, view, isGeneric });
  for (const index of sharedIndexesOf(match, types)) {
    const [narrow, wide] = [types.parameterAt(own, index), types.parameterAt(expected, index)];
    if (!narrow || !wide || narrow === wide) continue;
    // The type parameters of two generic signatures are not the same types.
    const isComparable = view === "exact" || !(types.mentionsGeneric(wide) || types.mentionsGeneric(narrow));
    const isNarrower =
      isComparable &&
      index < Math.min(own.named, expected.named) &&
      !types.has(wide, "Any") &&
      !types.isAssignable(wide, narrow) &&
      !hasDefaultFor({ index, narrow, wide }, own, types);
    if (isNarrower) narrower.push({ index, narrow, wide });
    else {
      // Only a parameter that names its own type parameters can take on the caller's types.
      const isFixed = view !== outer && !types.mentionsGeneric(narrow);
      parts.push({ step: argumentStep(index), source: wide, target: narrow, view: isFixed ? outer : view, isGeneric });
    }
  }
  return { parts, narrower: isLone ? narrower : [] };
}

function sharedIndexesOf({ own, expected, fixed }: Match, types: Types): number[] {
  const length =
    own.hasRest || expected.hasRest
      ? Math.max(types.arityOf(own), types.arityOf(expected))
      : Math.min(own.named, expected.named);
  return Array.from({ length }, (_, index) => index).filter((index) => !fixed.includes(Math.min(index, own.named)));
}

export function readMatchesAhead(matches: Match[], types: Types): void {
  const bothOf = ({ own, expected }: Match): Signature[] => [own, expected];
  const { ahead } = types.program;
  ahead?.results(matches.filter(({ fixed }) => !fixed.includes(-1)).flatMap(bothOf));
  const open = matches.map((match) => {
    const length = Math.min(...bothOf(match).map(({ named, hasRest }) => (hasRest ? Infinity : named)));
    const isShared = (_: unknown, index: number): boolean => index < length && !match.fixed.includes(index);
    return { isShared, both: bothOf(match).filter(({ named }) => Array.from({ length: named + 1 }).some(isShared)) };
  });
  ahead?.parameters(open.flatMap(({ both }) => both));
  ahead?.typesOf(open.flatMap(({ both, isShared }) => both.flatMap((each) => each.parameters().filter(isShared))));
}

/** Any overload may meet any other. */
export function matcherFor(types: Types): (pair: Pair) => Match[] {
  const fixedIn = memoized((isGeneric: boolean) => memoized((method: Node) => fixedSlotsOf(method, isGeneric)));
  return memoized(({ source, target }: Pair) =>
    [types.signaturesOf, types.constructorsOf].flatMap((signaturesOf) => {
      const wanted = signaturesOf(target);
      const given = wanted.length > 0 ? signaturesOf(source) : [];
      const isLone = given.length === 1 && wanted.length === 1 && signaturesOf === types.signaturesOf;
      // The overloads of one declaration, under other type arguments, match by position.
      const isAlike =
        given[0] &&
        given.length === wanted.length &&
        types.symbolOf(source)?.identity === types.symbolOf(target)?.identity;
      return wanted.flatMap((expected, at) =>
        (isAlike ? [given[at]!] : given).map((own) => {
          const method = own.declaration();
          const isOne = method && method === expected.declaration();
          return { own, expected, isLone, fixed: isOne ? fixedIn(own.isGeneric && expected.isGeneric)(method) : [] };
        }),
      );
    }),
  );
}
