import fs from "node:fs";
import path from "node:path";

/** The package.json of a directory, or `undefined` if it has none. Throws if that cannot be read. */
export function readManifest(directory: string): Record<string, unknown> | undefined {
  const file = path.join(directory, "package.json");
  if (!fs.existsSync(file)) return undefined;
  // npm and Node take a byte order mark, and JSON.parse does not.
  const json: unknown = JSON.parse(fs.readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
  if (typeof json !== "object" || json === null) throw new Error("it must hold an object");
  return json as Record<string, unknown>;
}

/** The same, with one that cannot be read taken for none. */
export function manifestIn(directory: string): Record<string, unknown> | undefined {
  try {
    return readManifest(directory);
  } catch {
    return undefined;
  }
}

export const ancestorsOf = (directory: string): string[] =>
  path.dirname(directory) === directory ? [directory] : [directory, ...ancestorsOf(path.dirname(directory))];
