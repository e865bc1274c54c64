import { markdownTable } from "../../conformance/support/table.js";
import type { HistoryCases } from "./history.js";
import type { Result } from "./measure.js";
import { type Estimate, geometricMean } from "./statistics.js";
import { isRealProject } from "./workloads.js";

const ratio = (value: number): string => value.toFixed(2);

export const interval = ({ median, low, high }: Estimate): string => `${ratio(median)} (${ratio(low)}-${ratio(high)})`;

export const distinct = <Item>(items: Item[]): Item[] => [...new Set(items)];

export function resultsTable(results: Result[]): string {
  const [{ workload, compiler }] = results as [Result];
  return markdownTable(
    [
      `${workload} on ${compiler}`,
      "Instructions",
      "Wall s",
      "Wall ratio (95%)",
      "Wall verdict",
      "Check",
      "Memory",
      "Types",
      "Instantiations",
      "Errors",
    ],
    results.map((each) => [
      each.lib,
      each.lib === "control" ? "" : (each.instructionRatio?.toFixed(3) ?? ""),
      ratio(each.wallSeconds),
      interval(each.wall),
      each.verdict,
      ratio(each.checkRatio),
      ratio(each.memoryRatio),
      each.types,
      each.instantiations,
      each.errors,
    ]),
  );
}

export function realProjectsTable(results: Result[]): string {
  const real = results.filter((each) => isRealProject(each.workload) && each.verdict !== "baseline");
  const rows = distinct(real.map((each) => each.compiler)).flatMap((compiler) =>
    distinct(real.map((each) => each.lib)).map((lib) => {
      const own = real.filter((each) => each.compiler === compiler && each.lib === lib);
      const walls = own.map((each) => each.wall.median);
      const memory = geometricMean(own.map((each) => each.memoryRatio));
      const counts = own.flatMap((each) => each.instructionRatio ?? []);
      const counted = lib !== "control" && counts.length > 0 ? geometricMean(counts).toFixed(3) : "";
      return [
        lib,
        compiler,
        own.length,
        counted,
        ratio(geometricMean(walls)),
        ratio(Math.max(...walls)),
        memory.toFixed(3),
      ];
    }),
  );
  return rows.length === 0
    ? ""
    : markdownTable(
        ["Real projects, geometric mean", "Compiler", "Projects", "Instructions", "Wall", "Worst wall", "Memory"],
        rows,
      );
}

export function historyCasesTable(cases: HistoryCases[]): string {
  const mark = (each: HistoryCases, name: string): string => (each.passed.includes(name) ? "pass" : "-");
  const names = [...cases[0]!.passed, ...cases[0]!.failed].sort();
  return [
    cases.map((each, at) => `${at + 1}: ${each.lib} (passes ${each.passed.length} of ${names.length})`).join("\n"),
    markdownTable(
      [`Case on ${cases[0]!.compiler}`, ...cases.map((_, at) => String(at + 1))],
      names.map((name) => [name, ...cases.map((each) => mark(each, name))]),
    ),
  ].join("\n\n");
}
