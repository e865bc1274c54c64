import type { Analysis } from "./analysis.js";
import { ANY_KEY, type Frame, keyOfStep, type Step } from "./places.js";
import type { Type } from "./program.js";
import type { Collection } from "./types.js";
import { mayMisfit } from "./values.js";
import { replacesProperty, type Write } from "./writes.js";

export type Damage = "writes" | "reorders" | "shortens";

/** How a write, made while `frames` run, can make the type `narrow` false. */
export function damageBy(
  write: Write,
  narrow: Collection,
  frames: Frame[],
  aliases: Set<string>,
  analysis: Analysis,
): Damage | undefined {
  const { types, program } = analysis;
  const { slots, isTuple, type } = narrow;
  const isUniform = slots.every((slot) => slots.every((other) => types.isAssignable(other, slot)));
  const slotsAt = (step: Step): readonly Type[] => {
    if (replacesProperty(write)) return [type];
    if (step === ANY_KEY) return narrow.key ? [narrow.key] : [];
    const named = isTuple && keyOfStep(step) !== "" ? program.propertyOf(type, keyOfStep(step)) : undefined;
    if (named) return [named.type];
    return isTuple && write.appends && !program.propertyOf(type, String(slots.length - 1)) ? slots.slice(-1) : slots;
  };
  const misfits = write.stored.some(({ step, value }) => {
    const test = (allowed: readonly Type[]): boolean =>
      mayMisfit({ ...value, frames }, allowed, isUniform ? aliases : new Set(), analysis);
    // Past the end of a tuple there is no slot to break. Anywhere else the value may land in any.
    return write.appends && slotsAt(step).length > 1 ? test(slotsAt(step)) : slotsAt(step).some((slot) => test([slot]));
  });
  if (misfits) return "writes";
  if (!isTuple) return undefined;
  const lost = write.shortensTo === undefined ? undefined : program.propertyOf(type, String(write.shortensTo));
  if (lost && !lost.isOptional) return "shortens";
  return write.moves && !isUniform ? "reorders" : undefined;
}
