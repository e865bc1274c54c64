import fs from "node:fs";
import type { CheckReport } from "../support/check-command.js";

/** "real": the write or the call does make the narrow type false. */
type Labels = Record<string, { label: "real" | "false"; why: string }>;

const LABELS = JSON.parse(fs.readFileSync(new URL("labels.json", import.meta.url), "utf8")) as Record<string, Labels>;

const placeOf = ({ file, line }: CheckReport): string => `${file.replace("package/src/", "")}:${line}`;

/** Compares all the findings of a project with what is known of it. */
export function compareWithLabels(
  project: string,
  findings: CheckReport[],
  withMethods: boolean,
): { real: number; faults: string[] } {
  const labels = LABELS[project] ?? {};
  const reports = findings.filter(({ verdict }) => verdict === "corrupts");
  const doubted = new Set(findings.filter(({ verdict }) => verdict !== "safe").map(placeOf));
  const due = Object.entries(labels).filter(
    ([, { label, why }]) => label === "real" && (withMethods || !why.startsWith("Method")),
  );
  return {
    real: reports.filter((each) => labels[placeOf(each)]?.label === "real").length,
    faults: [
      ...reports
        .filter((each) => !labels[placeOf(each)])
        .map((each) => `${placeOf(each)} has no label: ${each.message}`),
      ...due
        .filter(([place]) => !doubted.has(place))
        .map(([place]) => `${place} is real, and is neither reported nor undecided`),
    ],
  };
}
