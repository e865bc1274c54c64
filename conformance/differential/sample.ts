import fc from "fast-check";
import { EXTRAS, PITFALLS } from "../../src/extras.js";
import { type Mode, RECOMMENDED_MODES } from "../support/variants.js";
import { contextProbes } from "./contexts.js";
import { EXTRA_FAMILIES } from "./extra-families.js";
import { PROFILE_FAMILIES } from "./families.js";
import { type Probe, probesOf } from "./probe.js";
import { SHAPE_FAMILIES } from "./shape-families.js";
import { STAND_IN_FAMILIES } from "./stand-in-families.js";

const BASES = ["default", "overlay", "strict"] as const;

export const BASE_MODES: Mode[] = BASES.map((variant) => ({ variant, extras: [] }));

/** Each extra alone, what `init --recommended` writes, and all together in both orders. */
export const EXTRA_MODES: Mode[] = [
  ...RECOMMENDED_MODES,
  ...EXTRAS.map((extra): Mode => ({ variant: "default", extras: [extra] })),
  { variant: "default", extras: [PITFALLS] },
  { variant: "strict", extras: [PITFALLS] },
  { variant: "overlay", extras: [...EXTRAS] },
  { variant: "strict", extras: EXTRAS.toReversed() },
];

/** At most `perFamily` probes of each family, so that a small family is never left out. */
export function sampleProbes(perFamily: number, seed: number): Probe[] {
  const families = [...PROFILE_FAMILIES, ...EXTRA_FAMILIES, ...SHAPE_FAMILIES, ...STAND_IN_FAMILIES];
  return [...families.map(probesOf), ...contextProbes()].flatMap((probes) => {
    if (probes.length <= perFamily) return probes;
    return fc.sample(fc.subarray(probes, { minLength: perFamily, maxLength: perFamily }), { seed, numRuns: 1 }).flat();
  });
}
