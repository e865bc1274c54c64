import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { Failure } from "./failure.js";
import { portable } from "./text-file.js";

export const isInside = (directory: string, file: string): boolean => {
  const relative = path.relative(directory, file);
  return relative !== ".." && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
};

export const realPathOf = (file: string): string => (fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file));

/** Of the files and directories on the command line. */
export const realPathsOf = (names: string[]): string[] =>
  names.map((name) => {
    if (!fs.existsSync(name)) throw new Failure(`${name} does not exist`);
    return fs.realpathSync(name);
  });

/** As in `.gitignore`, a glob also matches what is inside a directory, and one without a slash matches at any depth. */
export function matcherOf(globs: string[]): (file: string) => boolean {
  const patterns = globs
    .map((glob) => (path.isAbsolute(glob) ? portable(glob) : glob).replace(/\/$/, ""))
    .map((glob) => (glob.includes("/") ? glob.replace(/^\.\//, "") : `**/${glob}`))
    // A folder's name may look like a pattern, as `(marketing)` and `[id]` do.
    .flatMap((glob) => [glob, glob.replace(/[()[\]]/g, "\\$&")])
    .flatMap((glob) => [glob, `${glob}/**`]);
  const matches = picomatch(patterns, { dot: true });
  // `**` does not match `..`, so a file above the working directory is also tried under another name.
  return (file) =>
    patterns.length > 0 &&
    [portable(file), portable(file).replace(/^(\.\.\/)+/, "above/")].some((name) => matches(name));
}

/** Whether reports are wanted in a file. */
export function selectorOf({ files, ignore }: { files: string[]; ignore: string[] }): (file: string) => boolean {
  const isIgnored = matcherOf(ignore);
  const named = new Set(files);
  const directories = files.filter((each) => fs.statSync(each).isDirectory());
  const isNamed = (real: string): boolean => named.has(real) || directories.some((each) => isInside(each, real));
  return (file) => !isIgnored(file) && (files.length === 0 || isNamed(realPathOf(file)));
}
