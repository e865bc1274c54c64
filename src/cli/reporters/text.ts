import { KINDS, namesOf, PITFALL_KINDS } from "../../analysis/analyse.js";
import { escaped } from "../io/escaping.js";
import type { Entry, Place } from "../worker/protocol.js";

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** JSON escapes only the first 32 by itself. */
export const asJson = (value: unknown): string => JSON.stringify(value, null, 2).split("\n").map(escaped).join("\n");

export const isPitfall = (kind: string): boolean => namesOf(PITFALL_KINDS).includes(kind);

/** The places of a report in the order of its story, each with what it is to that story. */
export function storyOf(report: Entry): { place: Place; label: string }[] {
  const { kind, verdict, declared, written, evidence } = report;
  const labels = KINDS.find(({ name }) => name === kind)?.labels ?? { widened: "here", written: "written here" };
  return [
    declared ? { place: declared, label: "declared narrow here" } : [],
    { place: report, label: labels.widened },
    written ? { place: written, label: verdict === "corrupts" ? labels.written : "undecided from here" } : [],
    evidence ? { place: evidence, label: evidence.label } : [],
  ].flat();
}
