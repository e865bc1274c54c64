import type { Finding } from "./finding.js";

const UNDECIDED = "could not be decided: {{reason}}.";

export const MESSAGES = {
  corrupted:
    "An array of `{{from}}` is used as a mutable array of `{{to}}`, and {{place}} writes a value that `{{from}}` does not allow.",
  widened:
    "An array of `{{from}}` is used as a mutable array of `{{to}}`, through which other values could be written.",
  undecided: `An array of \`{{from}}\` is used as a mutable array of \`{{to}}\`, and whether that corrupts it ${UNDECIDED}`,
  reshaped: "The tuple `{{from}}` is used as a mutable array of `{{to}}`, and {{place}} {{damage}} it.",
  corruptedCollection: "A `{{from}}` is used as a `{{to}}`, and {{place}} writes what `{{from}}` does not allow.",
  widenedCollection: "A `{{from}}` is used as a `{{to}}`, through which other values could be written.",
  undecidedCollection: `A \`{{from}}\` is used as a \`{{to}}\`, and whether that corrupts it ${UNDECIDED}`,
  narrowParameter:
    "This parameter is a `{{from}}` where callers see a `{{to}}`, and {{place}} passes what `{{from}}` does not allow.",
  narrowMethodCalled:
    "{{method}} takes a `{{from}}` where callers see a `{{to}}`, and {{place}} passes what `{{from}}` does not allow.",
  narrowMethod: "{{method}} takes a `{{from}}` where callers see a `{{to}}`, so it could be given other values.",
  undecidedMethod: `{{method}} takes a \`{{from}}\` where callers see a \`{{to}}\`, and whether it is given another value ${UNDECIDED}`,
  falseAccumulator:
    "The accumulator is typed `{{from}}` after the seed, but the callback can return `{{to}}`, and this use relies on `{{from}}`. " +
    "Write `{{method}}<{{to}}>(...)`, and handle the other values.",
};

export type MessageId = keyof typeof MESSAGES;

const IDS: Record<Finding["kind"], [corrupts: MessageId, undecided: MessageId, listed: MessageId]> = {
  array: ["corrupted", "undecided", "widened"],
  collection: ["corruptedCollection", "undecidedCollection", "widenedCollection"],
  parameter: ["narrowParameter", "undecidedMethod", "narrowMethod"],
  method: ["narrowMethodCalled", "undecidedMethod", "narrowMethod"],
  accumulator: ["falseAccumulator", "falseAccumulator", "falseAccumulator"],
};

/** Where every widening is listed, one that does not corrupt is only said to be wide. */
export function messageIdOf({ kind, judgement }: Finding, listsAll: boolean): MessageId {
  if (judgement.verdict !== "corrupts") return IDS[kind][judgement.verdict === "undecided" && !listsAll ? 1 : 2];
  return judgement.damage === "writes" ? IDS[kind][0] : "reshaped";
}

export const messageOf = (id: MessageId, data: Record<string, string>): string =>
  MESSAGES[id].replace(/\{\{(\w+)\}\}/g, (_, name: string) => data[name]!);
