import type { Place } from "../../flow/places.js";
import { because, type Reason } from "../../reasons.js";
import type { Node } from "../../syntax/nodes.js";

/** Whether a value is one that a narrow type allows. */
export type Fit =
  | { verdict: "fits" }
  | { verdict: "unknown"; reason: Reason }
  /** `origin` makes a value that misfits. `isMixed` says that other origins make values that fit. */
  | { verdict: "misfits"; origin: Place; isMixed: boolean };

export interface FitOptions {
  /** Whether a place is known to hold only what fits, as the collection's own elements do. */
  isOwn?(place: Place): boolean;
  /** The widening. Nobody outside the project is held to more than the parameter types of its function. */
  site: Node;
  /** Set where it is the value of a promise that must fit. */
  isPromised?: boolean;
}

export const FITS: Fit = { verdict: "fits" };
export const unknown = (reason: Reason): Fit => ({ verdict: "unknown", reason });
export const WIDE_VALUE = because("unknown-value", "a value of the wider type is written, and it may or may not fit");

/** A misfit beyond doubt comes first, then any misfit, then what is unknown. */
export function worstOf(fits: Fit[]): Fit {
  const misfits = fits.filter((fit) => fit.verdict === "misfits");
  const worst = misfits.find(({ origin }) => !origin.doubt) ?? misfits[0];
  return worst ?? fits.find(({ verdict }) => verdict === "unknown") ?? FITS;
}
