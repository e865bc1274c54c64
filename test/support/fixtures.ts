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
