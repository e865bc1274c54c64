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
