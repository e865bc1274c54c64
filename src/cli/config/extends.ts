import fs from "node:fs";
import path from "node:path";
import enhancedResolve from "enhanced-resolve";
import { isFile } from "../io/text-file.js";

/** Node's resolution, with the conditions, the field and the default file that the compiler gives it for a config. */
const resolvePackage = enhancedResolve.create.sync({
  fileSystem: fs,
  conditionNames: ["node", "require", "types"],
  mainFields: ["tsconfig"],
  mainFiles: ["tsconfig"],
  extensions: [".json"],
});

/** The file that one name in `extends` stands for. */
export function resolveBase(given: string, from: string): string | undefined {
  const name = given.replaceAll("\\", "/");
  const file = path.resolve(path.dirname(from), name);
  if (path.isAbsolute(name) || /^\.\.?\//.test(name)) return [file, `${file}.json`].find(isFile);
  try {
    return resolvePackage(path.dirname(from), name) || undefined;
  } catch {
    return undefined;
  }
}
