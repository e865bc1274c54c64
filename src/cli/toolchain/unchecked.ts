import path from "node:path";
import { sourceRootOf } from "./installation.js";
import { filesBelow } from "../io/packages.js";
import { shown } from "../io/text-file.js";

const NAMED_AT_MOST = 20;

/** The components below the directories of configs, which hold TypeScript that the compiler alone cannot read, but for `read`. */
export function unreadComponents(directories: string[], read: string[] = []): string[] {
  const known = new Set(read.map((file) => path.resolve(file)));
  const found = [...new Set(directories.map(sourceRootOf))].flatMap((root) => filesBelow(root, /\.(vue|svelte|astro)$/));
  return [...new Set(found)].filter((file) => !known.has(file)).map(shown);
}

export function notChecked(why: string, names: string[]): string {
  const rest = names.length - NAMED_AT_MOST;
  return `Not checked, ${why}: ${names.slice(0, NAMED_AT_MOST).join(", ")}${rest > 0 ? ` and ${rest} more` : ""}`;
}
