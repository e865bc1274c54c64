import { readdirSync, readFileSync } from "node:fs";

/** The probes that are neither reported nor shown to be safe. */
const UNDECIDED = {
  "idioms.ts": ["c07", "c17", "s01", "s03", "s11", "s14"],
  "unseen.ts": ["c21", "c54", "c90", "c108", "c110"],
  "methods.ts": ["sm03", "sm06"],
};

/** Each file of runnable probes, with the lines on which a report is due. */
export const PROBES = Object.fromEntries(
  readdirSync("test/probes").map((name) => {
    const text = readFileSync(`test/probes/${name}`, "utf8");
    const [lines, undecided] = [text.split("\n"), UNDECIDED[name] ?? []];
    const idAt = (line) =>
      /function (\w+)/.exec(lines.slice(0, line).findLast((each) => each.startsWith("export ")))[1];
    const marked = lines.flatMap((line, at) => (line.endsWith("// report") ? at + 1 : []));
    return [name, { text, undecided, idAt, reported: marked.filter((line) => !undecided.includes(idAt(line))) }];
  }),
);
