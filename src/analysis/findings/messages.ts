import type { Finding, Message } from "./finding.js";

export const UNDECIDED = "could not be decided: {{reason}}.";

/** Where every widening is listed, one that does not corrupt is only said to be wide. */
export function messageFor({ kind: { messages }, judgement }: Finding, listsAll: boolean): Message {
  const { corrupts, reshaped = corrupts, undecided = corrupts, listed = corrupts } = messages;
  if (judgement.verdict === "corrupts") return judgement.damage === "writes" ? corrupts : reshaped;
  return judgement.verdict === "undecided" && !listsAll ? undecided : listed;
}

export const filledIn = (template: string, data: Record<string, string>): string =>
  template.replace(/\{\{(\w+)\}\}/g, (_, name: string) => data[name]!);
