import Table from "cli-table3";

const BLANK = [
  "top",
  "top-mid",
  "top-left",
  "top-right",
  "bottom",
  "bottom-mid",
  "bottom-left",
  "bottom-right",
  "left-mid",
  "mid",
  "mid-mid",
  "right-mid",
];

/** A table that reads well in a terminal and pastes into Markdown. */
export function markdownTable(head: string[], rows: (string | number)[][]): string {
  const chars = { ...Object.fromEntries(BLANK.map((name) => [name, ""])), left: "|", middle: "|", right: "|" };
  const table = new Table({ chars, style: { head: [], border: [] } });
  table.push(
    head,
    head.map(() => "---"),
    ...rows,
  );
  return table.toString();
}
