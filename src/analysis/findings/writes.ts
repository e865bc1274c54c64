// Whether one change to a collection, or to an object round it, makes its narrow type false.
import type { Type } from "../compiler/program.js";
import { DOUBTS, type Place } from "../flow/places.js";
import type { Search } from "../flow/search.js";
import { backwardAcross } from "../flow/transfer.js";
import { because, type Reason } from "../reasons.js";
import type { Mutation } from "../semantic/effects.js";
import { EVERY, isNamed, KEY, meet, nameOfStep, type Step, type Transfer } from "../semantic/paths.js";
import { isSameChain } from "../semantic/properties.js";
import type { Collection, Types } from "../semantic/types.js";
import { chainOf, unwrapped } from "../syntax/expressions.js";
import { guardsOf } from "../syntax/guards.js";
import { is, type Node, operatorOf } from "../syntax/nodes.js";
import { bodyAround } from "../syntax/routines.js";
import { doubtAbout, isSwitchedOff } from "./correlation.js";
import type { Fit } from "./values/fit.js";
import { fitOf } from "./values/origins.js";
import { type Damage, type Judgement, SAFE, undecided, worstOf } from "./verdicts.js";

export const isUniform = ({ slots }: Collection, types: Types): boolean =>
  slots.every((slot) => types.isAssignable(slot, slots[0]!) && types.isAssignable(slots[0]!, slot));

/** The types that a value must fit, to be stored at a step. */
function slotsAt(step: Step, { appends }: Mutation, narrow: Collection, types: Types): readonly Type[] {
  const { slots, isTuple, type, kind, key } = narrow;
  if (step === KEY) return key ? [key] : [];
  if (kind === "array" && isNamed(step)) return [];
  if (!isTuple) return slots;
  const named = nameOfStep(step) === undefined ? undefined : types.propertyOf(type, nameOfStep(step)!);
  if (named) return [named.type()];
  if (!appends) return slots;
  // Past the end of a tuple there is no slot to break, unless it ends in a rest.
  return types.propertyOf(type, String(slots.length - 1)) ? [types.indexedTypeOf(type)!] : slots.slice(-1);
}

/** Whether a write runs only where an element is `null`, which the narrow type rules out. */
function needsNullElement(write: Node, { slots }: Collection, types: Types): boolean {
  const allowed = slots.flatMap(types.membersOf);
  if (allowed.some((type) => types.has(type, "Null", "Unknown"))) return false;
  return guardsOf(write).some(({ test, holds }) => {
    const comparison = unwrapped(test);
    const isEqual = operatorOf(comparison) === (holds ? "EqualsEqualsEqualsToken" : "ExclamationEqualsEqualsToken");
    const sides = isEqual && is(comparison, "BinaryExpression") ? [comparison.left, comparison.right] : [];
    const mayBeElement = (side: Node): boolean => allowed.every((type) => types.isAssignable(type, types.of(side)));
    return sides.some((side) => is(side, "NullKeyword")) && sides.some(mayBeElement);
  });
}

export function judgeWrite(
  mutation: Mutation,
  place: Place,
  narrow: Collection,
  site: Node,
  search: Search,
): Judgement {
  const { model } = search;
  const { types, symbols } = model;
  const act = { site: mutation.site, place };
  const harm = (damage: Damage, fit?: Fit, doubt?: Reason): Judgement => {
    if (fit?.verdict === "fits" || isSwitchedOff(act, model)) return SAFE;
    const reason =
      fit?.verdict === "unknown"
        ? fit.reason
        : search.byName
          ? because("may-be-another", "it may be written to")
          : (doubt ??
            (needsNullElement(mutation.site, narrow, types) ? DOUBTS.test : doubtAbout(act, site, fit, search)));
    return reason ? undecided(reason, mutation.site) : { verdict: "corrupts", cause: mutation.site, damage };
  };
  const valueOf = (transfer: Transfer, path: Step[]): Place | undefined => {
    const value = backwardAcross(
      transfer,
      { node: mutation.target, path, context: place.context },
      place.context,
      search,
    );
    return value && { ...value, previous: undefined, doubt: undefined };
  };
  const stepOf = ({ to }: Transfer): Step => (to[0] === undefined ? EVERY : search.stepOf(to[0], place.context));
  const unseen: Fit = { verdict: "unknown", reason: because("unknown-value", "what is written could not be followed") };

  if (place.path.length > 0) {
    // Another collection is put in its place. In a list or a map, that is a write to the outer one.
    if (types.collectionsAmong(types.at(mutation.target, [])).length > 0) return SAFE;
    return worstOf(
      mutation.stored.flatMap((transfer) => {
        const meeting = meet(stepOf(transfer), place.path[0]!);
        const value = meeting === "no" ? undefined : valueOf(transfer, [...place.path]);
        return value
          ? harm(
              "writes",
              fitOf(value, narrow.type, search, { site }),
              meeting === "maybe" ? because("run-time-choice", "a key at run time picks the property") : undefined,
            )
          : [];
      }),
    );
  }

  // The same words mean the same collection only if nothing on the way to it is ever replaced.
  const { root = mutation.target, keys = "" } = chainOf(mutation.target) ?? {};
  const variable = symbols.variableOf(root);
  const isReplaced = (name: string): boolean =>
    symbols.assignmentsTo(name).some((access) => !is(bodyAround(access), "Constructor"));
  const isFixed = (): boolean =>
    !(variable && symbols.isReassigned(variable)) && !keys.split(".").slice(1).some(isReplaced);
  const isOwn = ({ node, path, context }: Place): boolean =>
    path.length === 1 &&
    path[0] !== KEY &&
    context === place.context &&
    isUniform(narrow, types) &&
    isSameChain(unwrapped(node), mutation.target, model) &&
    isFixed();
  const judgements = mutation.stored.flatMap((transfer) => {
    const step = stepOf(transfer);
    const slots = slotsAt(step, mutation, narrow, types);
    const value = transfer.to.length > 1 ? undefined : valueOf(transfer, [step]);
    const declared = value && slots.length > 1 ? types.at(value.node, value.path) : [];
    const suits = (slot: Type): boolean => declared.some((type) => types.overlaps(type, slot));
    const hasIndex = typeof transfer.to[0] === "object";
    const doubt = (hasIndex ? slots.some(suits) : declared.length > 0 && slots.every(suits))
      ? because("run-time-choice", "the index and the value may be picked together at run time")
      : undefined;
    return slots.map((slot) =>
      harm(
        "writes",
        value ? fitOf(value, slot, search, { site, isOwn: step === KEY ? undefined : isOwn }) : unseen,
        doubt,
      ),
    );
  });
  if (mutation.isOpen) judgements.push(harm("writes", unseen));
  if (narrow.isTuple) {
    const { shortensTo, moves } = mutation;
    const lost =
      shortensTo === undefined
        ? undefined
        : types.propertyOf(narrow.type, String(shortensTo < 0 ? narrow.slots.length - 1 : shortensTo));
    if (lost && !lost.isOptional) judgements.push(harm("shortens"));
    else if (moves && !isUniform(narrow, types)) judgements.push(harm("reorders"));
  }
  return worstOf(judgements);
}
