import type { Gap } from "../flow/places.js";
import { Search } from "../flow/search.js";
import { because, type Reason } from "../reasons.js";
import type { Model } from "../semantic/model.js";
import type { Node } from "../syntax/nodes.js";

export type Damage = "writes" | "reorders" | "shortens";

export type Judgement =
  | { verdict: "safe" }
  /** `cause` is the write or the call that does the harm. */
  | { verdict: "corrupts"; cause: Node; damage: Damage; argument?: Node | undefined }
  | { verdict: "undecided"; reason: Reason; cause?: Node | undefined; unresolved?: string | undefined };

export type Verdict = Judgement["verdict"];

export const SAFE: Judgement = { verdict: "safe" };

export const undecided = (reason: Reason, cause?: Node): Judgement => ({ verdict: "undecided", reason, cause });

export const undecidedAt = ({ reason, node, unresolved }: Gap): Judgement => ({
  verdict: "undecided",
  reason,
  cause: node,
  unresolved,
});

/** The first of the worst. An import that does not resolve is the reason that a user can do most about. */
export const worstOf = (judgements: Judgement[]): Judgement =>
  judgements.find(({ verdict }) => verdict === "corrupts") ??
  judgements.find((each) => each.verdict === "undecided" && each.unresolved) ??
  judgements.find(({ verdict }) => verdict === "undecided") ??
  SAFE;

/**
 * Judges in two ways. Following each object can show a corruption. Taking every property of a name
 * for the same cannot, but needs no object to be followed, and so can still show safety.
 */
export const judgeBothWays = (model: Model, judge: (search: Search) => Judgement, mustAgree = false): Judgement =>
  withinStack(() => {
    const exact = judge(new Search(model));
    if (exact.verdict === "corrupts" || (exact.verdict === "safe" && !mustAgree)) return exact;
    const byName = judge(new Search(model, "safety"));
    if (byName.verdict === "safe" || exact.verdict === "undecided") return byName.verdict === "safe" ? byName : exact;
    return byName.verdict === "corrupts"
      ? undecided(because("may-be-another", "a write of this name may reach it"), byName.cause)
      : byName;
  });

/** Looks only for a corruption, and not far. Any other verdict that it gives means nothing. */
export const judgeForHarm = (model: Model, judge: (search: Search) => Judgement): Judgement =>
  withinStack(() => judge(new Search(model, "harm")));

function withinStack(judge: () => Judgement): Judgement {
  try {
    return judge();
  } catch (error) {
    if (error instanceof RangeError)
      return undecided(because("budget", "a budget ran out: the code is nested too deeply"));
    throw error;
  }
}
