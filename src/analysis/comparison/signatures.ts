// The edges between two function types: results, parameters and `this`, of calls and of constructors.
import type { Signature, Type } from "../compiler/program.js";
import type { Model } from "../semantic/model.js";
import { argumentStep, RECEIVER, RESULT, type Step } from "../semantic/paths.js";
import type { Types } from "../semantic/types.js";
import { isFunction, parametersOf } from "../syntax/routines.js";
import type { Pair, View } from "./pairs.js";

/** The types at one step inside a pair. After a parameter, it is the caller's type that is given. */
export interface Part {
  step: Step;
  given: Type;
  expected: Type;
  view?: View;
  /** Whether it is inside a generic signature. */
  isGeneric?: boolean;
}

/** A parameter that takes less than the callers are promised. */
export interface Narrower {
  index: number;
  narrow: Type;
  wide: Type;
}

export interface SignatureParts {
  parts: Part[];
  narrower: Narrower[];
}

/** The type of a parameter with a default lacks the `undefined` that it takes. */
function hasDefaultFor({ index, narrow, wide }: Narrower, own: Signature, types: Types): boolean {
  if (!types.membersOf(wide).every((type) => types.has(type, "Undefined") || types.isAssignable(type, narrow)))
    return false;
  const declaration = own.declaration();
  return isFunction(declaration) && parametersOf(declaration)[index]?.initializer !== undefined;
}

function compare(own: Signature, expected: Signature, outer: View, types: Types): SignatureParts {
  const isGeneric = own.isGeneric || expected.isGeneric;
  const view = isGeneric ? "signature" : outer;
  const parts: Part[] = [{ step: RESULT, given: own.result(), expected: expected.result(), view }];
  const narrower: Narrower[] = [];
  const [ownThis, givenThis] = [own.receiver(), expected.receiver()];
  if (ownThis && givenThis) parts.push({ step: RECEIVER, given: givenThis, expected: ownThis, view });
  for (let index = 0; index < Math.max(types.arityOf(own), types.arityOf(expected)); index++) {
    const [narrow, wide] = [types.parameterAt(own, index), types.parameterAt(expected, index)];
    if (!narrow || !wide || narrow === wide) continue;
    // The type parameters of two generic signatures are not the same types.
    const isComparable = view === "exact" || !(types.mentionsGeneric(wide) || types.mentionsGeneric(narrow));
    const isNarrower =
      isComparable &&
      index < Math.min(own.parameters().length, expected.parameters().length) &&
      !types.has(wide, "Any") &&
      !types.isAssignable(wide, narrow) &&
      !hasDefaultFor({ index, narrow, wide }, own, types);
    if (isNarrower) narrower.push({ index, narrow, wide });
    else {
      // Only a parameter that names its own type parameters can take on the caller's types.
      const isFixed = view !== outer && !types.mentionsGeneric(narrow);
      parts.push({ step: argumentStep(index), given: wide, expected: narrow, view: isFixed ? outer : view });
    }
  }
  return { parts: parts.map((part) => ({ ...part, isGeneric })), narrower };
}

/** Any overload may meet any other. Only two lone signatures show that a parameter is narrower. */
export function signaturePartsOf({ source, target, view }: Pair, { types }: Model): SignatureParts {
  const compared = [types.signaturesOf, types.constructorsOf].flatMap((signaturesOf) => {
    const wanted = signaturesOf(target);
    const own = wanted.length > 0 ? signaturesOf(source) : [];
    const isLone = own.length === 1 && wanted.length === 1 && signaturesOf === types.signaturesOf;
    // The overloads of one declaration, under other type arguments, match by position.
    const matches = (at: number): Signature[] =>
      own.length === wanted.length && types.symbolOf(source)?.identity === types.symbolOf(target)?.identity
        ? [own[at]!]
        : own;
    return wanted.flatMap((expected, at) =>
      matches(at).map((each) => {
        const found = compare(each, expected, view, types);
        return isLone ? found : { ...found, narrower: [] };
      }),
    );
  });
  return { parts: compared.flatMap(({ parts }) => parts), narrower: compared.flatMap(({ narrower }) => narrower) };
}
