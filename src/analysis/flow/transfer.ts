// Carries a path across a transfer, in each direction.
import {
  EVERY,
  isIndex,
  KEY,
  meet,
  nameOfStep,
  type Path,
  RESULT,
  type Selector,
  SOME,
  type Transfer,
} from "../semantic/paths.js";
import type { Context } from "./frames.js";
import { DOUBTS, type Place, type Questions } from "./places.js";

/** A place without its expression. */
export type Carried = Omit<Place, "node">;

/** What is left of `path` after `selectors`, unless they lead elsewhere. */
function after(
  path: Path,
  selectors: readonly Selector[],
  context: Context,
  questions: Questions,
): { rest: Path; isSure: boolean } | undefined {
  if (path.length < selectors.length) return undefined;
  const meetings = selectors.map((selector, at) => meet(questions.stepOf(selector, context), path[at]!));
  return meetings.includes("no")
    ? undefined
    : { rest: path.slice(selectors.length), isSure: !meetings.includes("maybe") };
}

/** What a copy does to the first step of a path inside it. */
function copied(rest: Path, { copies, except }: Transfer, anyIndex: string): Path | undefined {
  const [first, ...others] = rest;
  if (!copies) return rest;
  if (first === undefined || first === RESULT || except?.includes(nameOfStep(first) ?? "")) return undefined;
  if (copies === "keys") return rest;
  return first === KEY ? undefined : [isIndex(first) || nameOfStep(first) !== undefined ? anyIndex : first, ...others];
}

/** From the operand to the value that is made of it. */
export function forwardAcross(transfer: Transfer, place: Carried, questions: Questions): Carried | undefined {
  const { context } = place;
  const found = after(place.path, transfer.from, context, questions);
  const rest = found && copied(found.rest, transfer, SOME);
  if (!rest) return undefined;
  return {
    path: [...transfer.to.map((selector) => questions.stepOf(selector, context)), ...rest],
    context,
    doubt: place.doubt ?? (found.isSure ? undefined : DOUBTS.key),
    shared: Math.min(place.shared ?? 0, rest.length - (transfer.copies ? 1 : 0)),
    previous: "node" in place ? (place as Place) : place.previous,
  };
}

/** From a value to the operand that it is made of, which stands in `context`. */
export function backwardAcross(
  transfer: Transfer,
  place: Place,
  context: Context,
  questions: Questions,
): Place | undefined {
  const found = after(place.path, transfer.to, context, questions);
  const rest = found && copied(found.rest, transfer, EVERY);
  if (!rest) return undefined;
  return {
    node: transfer.node,
    path: [...transfer.from.map((selector) => questions.stepOf(selector, context)), ...rest],
    context,
    doubt: place.doubt ?? (found.isSure ? undefined : DOUBTS.key),
    previous: place,
  };
}
