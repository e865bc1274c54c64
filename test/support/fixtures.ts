import fs from "node:fs";
import path from "node:path";

/** The texts of the files below a directory, by their paths from `base`. */
export const filesIn = (base, directory) =>
  Object.fromEntries(
    fs
      .readdirSync(path.join(base, directory), { recursive: true })
      .filter((name) => fs.statSync(path.join(base, directory, name)).isFile())
      .sort()
      .map((name) => [
        path.posix.join(directory, name.replaceAll(path.sep, "/")),
        fs.readFileSync(path.join(base, directory, name), "utf8"),
      ]),
  );

export const PITFALL_FIXTURES = filesIn(path.join(import.meta.dirname, "../analysis/fixtures"), "pitfalls");

/** The line and the kind of each report that a fixture of a pitfall is marked with. */
export const markedIn = (name, text) =>
  text.split("\n").flatMap((line, at) => {
    const mark = /(?:\/\/|<!--) reported(?: as ([\w-]+))?(?: -->)?$/.exec(line);
    return mark ? `${at + 1} ${mark[1] ?? name.split("/")[1]}` : [];
  });

/**
 * Each exports `run`, which returns whether the narrow type is still true. Where it is not, the widening is marked
 * with `// report`. `reported` has the lines on which `check` must say so.
 */
export const RUNNABLE = Object.entries(filesIn(path.join(import.meta.dirname, "../analysis/fixtures"), "runnable")).map(
  ([name, text]) => {
    const isUndecided = text.includes("// Verdict: undecided");
    const marked = text.split("\n").flatMap((line, at) => (line.endsWith("// report") ? at + 1 : []));
    return { name, text, isUndecided, reported: isUndecided ? [] : marked, needsMethods: name.includes("/methods/") };
  },
);

export const textsOf = (fixtures) => Object.fromEntries(fixtures.map(({ name, text }) => [name, text]));
