import { readdirSync, readFileSync } from "node:fs";

/** Each file of runnable probes, with the lines on which a report is due. */
export const PROBES = Object.fromEntries(
  readdirSync("test/probes").map((name) => {
    const text = readFileSync(`test/probes/${name}`, "utf8");
    return [name, { text, marked: text.split("\n").flatMap((line, at) => (line.endsWith("// report") ? at + 1 : [])) }];
  }),
);
