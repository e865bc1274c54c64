import { escaped } from "../io/escaping.js";

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** JSON escapes only the first 32 by itself. */
export const asJson = (value: unknown): string => JSON.stringify(value, null, 2).split("\n").map(escaped).join("\n");

/** What each place of a report is to its story. */
export function labelsOf({
  kind,
  verdict,
}: {
  kind: string;
  verdict: string;
}): Record<"declared" | "widened" | "written", string> {
  const isMethod = kind === "method" || kind === "parameter";
  return {
    declared: "declared narrow here",
    widened: isMethod ? "takes less here" : kind === "array" || kind === "collection" ? "widened here" : "here",
    written: verdict !== "corrupts" ? "undecided from here" : isMethod ? "called here" : "written here",
  };
}
