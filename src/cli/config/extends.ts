import path from "node:path";
import { parseTsconfig } from "get-tsconfig";
import { isFile } from "../io/text-file.js";

/**
 * The file that one name in `extends` stands for. get-tsconfig only gives merged options, so it is
 * handed, through its cache, a config that extends nothing else. The cache then shows what it read.
 */
export function resolveBase(name: string, from: string): string | undefined {
  const asker = path.join(path.dirname(from), "strict-array-lib.extends.json");
  const cache = new Map([[`readFileSync:${asker}:utf8`, JSON.stringify({ extends: name.replaceAll("\\", "/") })]]);
  try {
    parseTsconfig(asker, cache);
  } catch {
    // A fault in the base, or further on, is reported when that file is loaded.
  }
  const candidates = [...cache].flatMap(([key, value]) => {
    // The compiler, unlike the library, completes the `tsconfig` field of a package.
    if (key.startsWith("resolveFromPackageJsonPath:")) return [`${value}.json`, path.join(value, "tsconfig.json")];
    return /^readFileSync:(.*):utf8$/s.exec(key)?.[1] ?? [];
  });
  return candidates.find((file) => path.basename(file) !== "package.json" && isFile(file));
}
